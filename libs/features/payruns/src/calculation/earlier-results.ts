import { asJsonColumns, commaSeparated, selectionOf, type Session, type Sql, sql } from '@wagewright/database';
import type {
  EarlierJob,
  JobFacts,
  PreviousRun,
  ResultHistory,
  ResultsRequest,
  StoredResults,
} from '@wagewright/engine';
import { jsonOf, ReadyJson } from '@wagewright/sandbox';
import { jobsKnownAt, VOID_STATUSES } from '../jobs/result-revision';
import { findLayouts, findPositions, type LayoutName } from '../results/layouts';
import { jobTable, LAYOUTS, PACKED_RESULTS } from '../tables';

const COLUMNS: Record<Exclude<keyof StoredResults, 'amounts'>, Sql> = {
  id: sql`id`,
  employeeId: sql`"employeeId"`,
  jobId: sql`"jobId"`,
  layoutId: sql`"layoutId"`,
  created: sql`created::text`,
  details: sql`details`,
};

function amountsAt(positions: readonly number[] | null): Sql {
  if (positions === null) return sql`array_to_string(amounts, ',', '')`;
  if (positions.length === 0) return sql`''::text`;
  return sql`concat_ws(',', ${commaSeparated(positions.map((position) => sql`coalesce(amounts[${position + 1}]::text, '')`))})`;
}

/** Reads what the jobs before one job did for a batch, as it stood when that job was accepted. */
export class EarlierResults {
  private readonly knownJobs: Sql;

  constructor(
    private readonly session: Session,
    private readonly facts: JobFacts,
    resultRevision: number,
  ) {
    this.knownJobs = jobsKnownAt(facts.tenant.id, facts.division.id, resultRevision);
  }

  /**
   * An employee whom no earlier job calculated, such as a joiner entered late, is measured against the payrun's
   * latest job: what was entered since then is paid in arrears.
   */
  async previousRuns(
    employeeIds: readonly number[],
    caseRevision: number,
  ): Promise<(employeeId: number) => PreviousRun | null> {
    if (employeeIds.length === 0) return () => null;
    const { payrun, forecast, period } = this.facts;
    // Most employees were in a job that is the latest in every respect, and their other results need not be looked at.
    const rows = await this.session.rows<PreviousRun & { employeeIds: number[] | null }>(sql`
      WITH earlier AS (
        SELECT id, "evaluationDate", "periodStart", "caseRevision" FROM (${this.knownJobs}) AS known
        WHERE status NOT IN ${VOID_STATUSES} AND "payrunId" = ${payrun.id} AND "jobResult" = 'Full'
          AND forecast IS NOT DISTINCT FROM ${forecast} AND "periodStart" < ${period.start}),
      latest AS (
        SELECT max("evaluationDate") AS "evaluationDate", max("periodStart") AS "periodStart", max("caseRevision") AS "caseRevision"
        FROM earlier HAVING count(*) > 0),
      usual AS (
        SELECT "employeeId" FROM ${PACKED_RESULTS}
        WHERE "jobId" = (SELECT max(id) FROM earlier NATURAL JOIN latest) AND "employeeId" = ANY(${employeeIds})),
      others AS MATERIALIZED (
        SELECT "employeeId", "jobId" FROM ${PACKED_RESULTS}
        WHERE "employeeId" = ANY(ARRAY(SELECT unnest(${employeeIds}::int[]) EXCEPT SELECT "employeeId" FROM usual)))
      SELECT (SELECT coalesce(json_agg("employeeId"), '[]') FROM usual) AS "employeeIds", latest.* FROM latest
      UNION ALL
      SELECT json_build_array("employeeId"), max("evaluationDate"), max("periodStart"), max("caseRevision")
      FROM others JOIN earlier ON earlier.id = others."jobId" GROUP BY "employeeId"
      UNION ALL
      SELECT NULL, "evaluationDate", "periodStart", ${caseRevision}::int FROM latest`);
    const runs = new Map<number | null, PreviousRun>();
    for (const { employeeIds: ids, ...run } of rows) for (const id of ids ?? [null]) runs.set(id, run);
    return (employeeId) => runs.get(employeeId) ?? runs.get(null) ?? null;
  }

  /** The JSON of a `ResultHistory`. Its bulk is passed on as Postgres wrote it. */
  async history(request: ResultsRequest): Promise<string> {
    const { session, facts } = this;
    const jobs = await this.jobsFor(request);
    const positions = request.figures && (await findPositions(session, facts.tenant.id, request.figures));
    const idsOf = (areRetro: boolean): number[] =>
      jobs.filter(({ isRetro }) => isRetro === areRetro).map(({ id }) => id);
    const columns = { ...COLUMNS, amounts: amountsAt(positions) };
    // Appending nothing unpacks a compressed array once, and not for each position. An offset keeps the steps apart.
    const stored = sql`
      SELECT id, "employeeId", "jobId", "layoutId", created, details, amounts || NULL::numeric[] AS amounts
      FROM ${PACKED_RESULTS} WHERE "layoutId" IS NOT NULL`;
    const [found] = await session.rows<{ results: string; layouts: LayoutName[] | null }>(sql`
      WITH stored AS (
        ${stored} AND "jobId" = ANY(${idsOf(false)}) AND "employeeId" = ANY(${request.employeeIds})
        UNION ALL ${stored} AND "jobId" = ANY(${idsOf(true)}) OFFSET 0),
      gathered AS (
        SELECT ${asJsonColumns(Object.keys(columns))} AS results, array_agg("layoutId") AS "layoutIds"
        FROM (SELECT ${selectionOf(columns)} FROM stored OFFSET 0) AS picked)
      SELECT results, (
        SELECT json_agg(json_build_object('id', id, 'hash', hash)) FROM ${LAYOUTS}
        WHERE id = ANY(ARRAY(SELECT DISTINCT unnest("layoutIds")))) AS layouts
      FROM gathered`);
    const layouts = [...(await findLayouts(session, found?.layouts ?? []))];
    return jsonOf<ResultHistory>({ jobs, layouts, positions, results: new ReadyJson(found?.results ?? '{}') });
  }

  /** A retro job belongs to one employee. */
  private jobsFor({ periodStarts, employeeIds }: ResultsRequest): Promise<EarlierJob[]> {
    const facts = sql`job.id, job."periodStart" AS start, job."periodEnd" AS "end", job.forecast, job."payrunId"`;
    const isInRange = sql`job."periodStart" BETWEEN ${periodStarts.start} AND ${periodStarts.end}`;
    return this.session.rows<EarlierJob>(sql`
      WITH known AS (${this.knownJobs}),
      retro AS MATERIALIZED (SELECT * FROM ${jobTable.name} AS job WHERE "employeeId" = ANY(${employeeIds}) AND ${isInRange})
      SELECT ${facts}, "endRevision", false AS "isRetro", status AS "jobStatus"
      FROM known AS job WHERE ${isInRange}
      UNION ALL
      SELECT ${facts}, known."endRevision", true, CASE WHEN known.status IN ${VOID_STATUSES} THEN known.status ELSE 'Complete' END
      FROM retro AS job JOIN known ON known.id = job."parentJobId"`);
  }
}
