import { type Session, type Sql, sql } from '@wagewright/database';
import { isFirstVersion, type JobFacts, type PreviousRun } from '@wagewright/engine';
import { choosePreviousRun } from '@wagewright/payroll';
import { VOID_STATUSES } from '../jobs/result-revision';
import { PACKED_RESULTS } from '../tables';

export type PreviousRuns = (employeeId: number) => PreviousRun | null;

/** A job covers all periods before its own, so the one of the latest period tells what has been paid by. */
function ofLatestPeriod(order: Sql): Sql {
  return sql`
    (array_agg("evaluationDate" ORDER BY "periodStart" DESC, ${order}))[1] AS "evaluationDate",
    max("periodStart") AS "periodStart",
    (array_agg("caseRevision" ORDER BY "periodStart" DESC, ${order}))[1] AS "caseRevision"`;
}

const OF_FIRST_VERSION = sql`
  max("evaluationDate") AS "evaluationDate", max("periodStart") AS "periodStart", max("caseRevision") AS "caseRevision"`;

export async function readPreviousRuns(
  session: Session,
  facts: JobFacts,
  knownJobs: Sql,
  employeeIds: readonly number[],
  caseRevision: number,
): Promise<PreviousRuns> {
  if (employeeIds.length === 0) return () => null;
  const { payrun, forecast, period } = facts;
  const summary = (order: Sql): Sql => (isFirstVersion(facts) ? OF_FIRST_VERSION : ofLatestPeriod(order));
  const known = summary(sql`id DESC`);
  // Most employees were in the last job, and their other results need not be looked at.
  const rows = await session.rows<PreviousRun & { employeeIds: number[] | null }>(sql`
    WITH earlier AS (
      SELECT id, "evaluationDate", "periodStart", "caseRevision" FROM (${knownJobs}) AS known
      WHERE status NOT IN ${VOID_STATUSES} AND "payrunId" = ${payrun.id} AND "jobResult" = 'Full'
        AND forecast IS NOT DISTINCT FROM ${forecast} AND "periodStart" < ${period.start}),
    latest AS (SELECT ${known} FROM earlier HAVING count(*) > 0),
    usual AS (
      SELECT "employeeId" FROM ${PACKED_RESULTS}
      WHERE "jobId" = (SELECT max(id) FROM earlier NATURAL JOIN latest) AND "employeeId" = ANY(${employeeIds})),
    others AS MATERIALIZED (
      SELECT "employeeId", "jobId" FROM ${PACKED_RESULTS}
      WHERE "employeeId" = ANY(ARRAY(SELECT unnest(${employeeIds}::int[]) EXCEPT SELECT "employeeId" FROM usual)))
    SELECT (SELECT coalesce(json_agg("employeeId"), '[]') FROM usual) AS "employeeIds", latest.* FROM latest
    UNION ALL
    SELECT json_build_array("employeeId"), ${known} FROM others JOIN earlier ON earlier.id = others."jobId" GROUP BY "employeeId"
    UNION ALL
    SELECT NULL, ${summary(sql`id`)} FROM earlier HAVING count(*) > 0`);

  const runs = new Map<number, PreviousRun>();
  let ofOthers: PreviousRun | null = null;
  for (const { employeeIds: ids, ...run } of rows) {
    if (ids === null) ofOthers = run;
    for (const id of ids ?? []) runs.set(id, run);
  }
  if (isFirstVersion(facts)) return (employeeId) => runs.get(employeeId) ?? (ofOthers && { ...ofOthers, caseRevision });
  return (employeeId) => choosePreviousRun(runs.get(employeeId) ?? null, ofOthers);
}
