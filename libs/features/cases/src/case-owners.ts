import { type Session, sql } from '@wagewright/database';
import type { CaseOwnerFacts, CaseValueRow, Employee } from '@wagewright/engine';
import { employeeFactsJson, employeeStore } from '@wagewright/organisation';
import { readCaseValueRows } from './case-value-rows';

export interface CaseOwners {
  readonly tenantCaseValues: readonly CaseValueRow[];
  /** In the order of their ids. One that the tenant does not have is missing. */
  readonly owners: readonly CaseOwnerFacts[];
}

/** Employees with all their values, and the tenant's own values, in two queries. */
export async function readCaseOwners(
  session: Session,
  tenantId: number,
  employeeIds: readonly (number | null)[],
): Promise<CaseOwners> {
  const found = await session.rows<{ employee: Employee }>(sql`
    SELECT ${employeeFactsJson} AS employee FROM ${employeeStore.table.name}
    WHERE "tenantId" = ${tenantId} AND id = ANY(${employeeIds}) ORDER BY id`);
  const employees = found.map(({ employee }) => employee);
  const rows = await readCaseValueRows(
    session,
    tenantId,
    employees.map(({ id }) => id),
  );
  return {
    tenantCaseValues: rows.tenantCaseValues,
    owners: employees.map((employee) => ({ employee, caseValues: rows.ofEmployee(employee.id) })),
  };
}

/** For a request that may name one employee. */
export async function readNamedOwner(
  session: Session,
  tenantId: number,
  employeeId: number | null,
): Promise<CaseOwners> {
  if (employeeId !== null) await employeeStore.get(session, { tenantId }, employeeId);
  return readCaseOwners(session, tenantId, [employeeId]);
}
