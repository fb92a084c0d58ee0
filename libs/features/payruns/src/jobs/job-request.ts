import { currentCaseRevision } from '@wagewright/cases';
import { ApiError, type Invocation, type Payrun, type User } from '@wagewright/contracts';
import { allOf, type Session, sql, type Sql } from '@wagewright/database';
import type { Surroundings } from '@wagewright/engine';
import { employeeStore, isInDivision, userStore } from '@wagewright/organisation';
import { describeMissingEmployees, draftJob, type JobDraft, type JobOptions } from '@wagewright/payroll';
import { currentTraceId } from '@wagewright/platform';
import { buildPlan, type BuiltPlan, loadSurroundings, payrollStore } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { quote } from '@wagewright/values';
import { payrunStore } from '../stores';

/** An invocation with its names resolved and its regulations compiled, as of one moment. */
export interface JobRequest extends Omit<JobDraft, 'calendarFault'> {
  readonly plan: BuiltPlan;
  readonly caseRevision: number;
  /** A query of the employees' rows. */
  readonly employees: Sql;
  /** Why the job must abort at once. */
  readonly obstacle: string | null;
}

export async function resolveNames(
  session: Session,
  tenantId: number,
  invocation: Pick<Invocation, 'payrunName' | 'userIdentifier'>,
): Promise<{ payrun: Payrun; user: User }> {
  const payrun = await payrunStore.byName(session, { tenantId }, invocation.payrunName);
  if (payrun.status !== 'Active') throw new ApiError(400, `The payrun ${quote(payrun.name)} is inactive`);
  return { payrun, user: await userStore.byName(session, { tenantId }, invocation.userIdentifier) };
}

function employeesOf({ tenant, division }: Surroundings, identifiers: readonly string[]): Sql {
  const conditions = [sql`"tenantId" = ${tenant.id}`, sql`status = 'Active'`, isInDivision(division.name)];
  if (identifiers.length > 0) conditions.push(sql`identifier = ANY(${identifiers})`);
  return sql`SELECT * FROM ${employeeStore.table.name} WHERE ${allOf(conditions)}`;
}

async function findEmployeeObstacle(
  session: Session,
  employees: Sql,
  identifiers: readonly string[],
  divisionName: string,
): Promise<string | null> {
  const limit = identifiers.length === 0 ? sql`LIMIT 1` : sql``;
  const found = await session.rows<{ identifier: string }>(
    sql`SELECT identifier FROM (${employees}) AS chosen ${limit}`,
  );
  return describeMissingEmployees(identifiers, found, divisionName);
}

/** Call it inside a snapshot, so that the plan and the case revision belong together. */
export async function readJobRequest(
  session: Session,
  tenantId: number,
  invocation: Invocation,
  options: JobOptions,
): Promise<JobRequest> {
  const clock = now();
  const evaluationDate = invocation.evaluationDate ?? clock;
  const { payrun, user } = await resolveNames(session, tenantId, invocation);
  const payroll = await payrollStore.get(session, { tenantId }, payrun.payrollId);
  const surroundings = await loadSurroundings(session, tenantId, payroll, evaluationDate, clock);
  const context = { surroundings, payrun, user, traceId: currentTraceId() };
  const { calendarFault, ...draft } = draftJob(invocation, context, options);
  const { employeeIdentifiers } = invocation;
  const employees = employeesOf(surroundings, employeeIdentifiers);

  return {
    ...draft,
    plan: await buildPlan(session, { tenantId, payroll, evaluationDate, payrun }),
    caseRevision: await currentCaseRevision(session, tenantId),
    employees,
    obstacle:
      calendarFault ??
      (await findEmployeeObstacle(session, employees, employeeIdentifiers, surroundings.division.name)),
  };
}
