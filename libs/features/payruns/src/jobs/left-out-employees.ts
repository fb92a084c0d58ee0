import { caseChangesSince } from '@wagewright/cases';
import type { PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { fromTicks, type Warning } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { Period } from '@wagewright/values';
import { jobTable, PACKED_RESULTS } from '../tables';
import { VOID_STATUSES } from './result-revision';

const MOST_READ_CHANGES = 1000;

export const LEFT_OUT: Warning = {
  code: 'employee-left-out',
  message:
    'Case changes were entered since the last job for employees who are inactive or no longer in the division, so nothing is paid or corrected for them. Make them active in the division until a job has paid the changes.',
};

/** Those whom the payrun has paid before, who have new case values and are not among the job's `employees`. */
export async function findLeftOutEmployees(
  session: Session,
  tenantId: number,
  { payrunId, divisionId, periodStart, periodEnd, evaluationDate }: PayrunJobHead,
  employees: Sql,
): Promise<string[]> {
  const earlier = sql`
    SELECT id, "caseRevision", "evaluationDate" FROM ${jobTable.name}
    WHERE "payrunId" = ${payrunId} AND "parentJobId" IS NULL AND forecast IS NULL
      AND "jobStatus" NOT IN ${VOID_STATUSES} AND "periodStart" < ${periodStart.ticks}`;
  // The period's first job is its regular one, and an off-cycle job after it may have been for others.
  const [last] = await session.rows<{ caseRevision: number; evaluationDate: string }>(
    sql`${earlier} ORDER BY "periodStart" DESC, id LIMIT 1`,
  );
  if (!last) return [];
  const leftOut = await session.rows<{ id: number }>(sql`
    SELECT id FROM (
      SELECT id FROM ${employeeStore.table.name} WHERE "tenantId" = ${tenantId} EXCEPT SELECT id FROM (${employees}) AS chosen) AS other
    WHERE EXISTS (SELECT FROM ${PACKED_RESULTS} JOIN (${earlier}) AS job ON job.id = "jobId" WHERE "employeeId" = other.id)`);
  if (leftOut.length === 0) return [];
  const employeeIds = sql`SELECT unnest(${leftOut.map(({ id }) => id)}::int[])`;
  const scope = { tenantId, divisionId, forecast: null, employeeIds, lastStart: periodEnd };
  const lastLook = fromTicks(last.evaluationDate);
  const created = lastLook.isBefore(evaluationDate) ? new Period(lastLook, evaluationDate) : null;
  const changes = await caseChangesSince(session, scope, last.caseRevision, MOST_READ_CHANGES, created);
  return [...new Set(changes.flatMap(({ employeeIdentifier }) => employeeIdentifier ?? []))];
}
