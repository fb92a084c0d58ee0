import type { PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { fromJsonText, fromTicks, type JobFacts } from '@wagewright/engine';
import type { Instant, JsonObject } from '@wagewright/values';
import { VOID_STATUSES } from '../jobs/result-revision';
import { BATCHES, JOB_INPUTS, jobTable } from '../tables';

/** The master data that a job was calculated with. Unlike case values, it has no other history. */
export interface PastJob {
  readonly started: Instant;
  readonly culture: string | null;
  readonly tenantAttributes: JsonObject | null;
}

/** By id: the payroll's legal jobs from a date to a job's period, other than those of its latest period. */
export async function readPastJobs(session: Session, job: PayrunJobHead, from: Instant): Promise<Map<number, PastJob>> {
  const counts = sql`"payrollId" = ${job.payrollId} AND "parentJobId" IS NULL AND forecast IS NULL AND "jobStatus" NOT IN ${VOID_STATUSES}`;
  const rows = await session.rows<{ id: number; facts: string }>(sql`
    SELECT id, facts FROM ${jobTable.name} JOIN ${JOB_INPUTS} ON "jobId" = id
    WHERE ${counts} AND "periodStart" BETWEEN ${from.ticks} AND ${job.periodStart.ticks}
      AND "periodStart" < (SELECT max("periodStart") FROM ${jobTable.name} WHERE ${counts})`);
  return new Map(
    rows.map(({ id, facts }) => {
      const { now, tenant, division } = JSON.parse(facts) as JobFacts;
      const culture = division.culture ?? tenant.culture;
      return [id, { started: fromTicks(now), culture, tenantAttributes: fromJsonText(tenant.attributes) }];
    }),
  );
}

/** The attributes that some employees had in some jobs. */
export async function readPastAttributes(
  session: Session,
  jobIds: readonly number[],
  employeeIds: readonly number[],
): Promise<{ jobId: number; employeeId: number; attributes: JsonObject | null }[]> {
  if (jobIds.length === 0 || employeeIds.length === 0) return [];
  const rows = await session.rows<{ jobId: number; employeeId: number; attributes: string | null }>(sql`
    SELECT "jobId", (facts->>'id')::int AS "employeeId", facts->>'attributes' AS attributes
    FROM ${BATCHES}, json_array_elements(employees::json) AS facts
    WHERE "jobId" = ANY(${jobIds}) AND "employeeIds" && ${employeeIds}::int[] AND (facts->>'id')::int = ANY(${employeeIds})`);
  return rows.map((row) => ({ ...row, attributes: fromJsonText(row.attributes) }));
}
