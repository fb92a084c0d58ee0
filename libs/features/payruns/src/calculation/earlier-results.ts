import { asJsonColumns, commaSeparated, selectionOf, type Session, type Sql, sql } from '@wagewright/database';
import type { EarlierJob, JobFacts, ResultHistory, ResultsRequest, StoredResults } from '@wagewright/engine';
import { divisionStore } from '@wagewright/organisation';
import { jsonOf, ReadyJson } from '@wagewright/sandbox';
import { IS_IMPORTED } from '../jobs/job-origin';
import { jobsKnownAt, VOID_STATUSES } from '../jobs/result-revision';
import { findLayouts, findPositions, type LayoutName } from '../results/layouts';
import { jobTable, LAYOUTS, PACKED_RESULTS } from '../tables';
import { type PreviousRuns, readPreviousRuns } from './previous-runs';

const COLUMNS: Record<Exclude<keyof StoredResults, 'amounts'>, Sql> = {
  id: sql`id`,
  employeeId: sql`"employeeId"`,
  jobId: sql`"jobId"`,
  layoutId: sql`"layoutId"`,
  created: sql`created::text`,
  details: sql`details`,
};

const OF_ANY_JOB = sql`
  job.id, job."periodStart" AS start, job."periodEnd" AS "end", job.forecast, job."payrunId", job."jobResult" = 'Full' AS "isFull",
  job."offCycle" AS "isOffCycle"`;
const OF_KNOWN_JOB = sql`
  job."endRevision", false AS "isRetro", job.status AS "jobStatus",
  CASE WHEN ${IS_IMPORTED} THEN job."caseRevision" END AS "importRevision"`;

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
    private readonly resultRevision: number,
  ) {
    const known = jobsKnownAt(facts.tenant.id, resultRevision, sql`job."divisionId" = ${facts.division.id}`);
    // A preview shows what the draft would pay if it were calculated again.
    const isDraft = sql`status = 'Draft' AND forecast IS NULL AND "payrollId" = ${facts.payroll.id}`;
    this.knownJobs = facts.isPreview ? sql`SELECT * FROM (${known}) AS ended WHERE NOT (${isDraft})` : known;
  }

  previousRuns(employeeIds: readonly number[], caseRevision: number): Promise<PreviousRuns> {
    return readPreviousRuns(this.session, this.facts, this.knownJobs, employeeIds, caseRevision);
  }

  /** The JSON of a `ResultHistory`. Its bulk is passed on as Postgres wrote it. */
  async history(request: ResultsRequest): Promise<string> {
    const { session, facts } = this;
    const jobs = await (request.ofOtherDivisions ? this.jobsOfOtherDivisions(request) : this.jobsFor(request));
    if (jobs.length === 0) return '{"jobs":[],"layouts":[],"positions":null,"results":{}}';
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
    const isInRange = sql`job."periodStart" BETWEEN ${periodStarts.start} AND ${periodStarts.end}`;
    return this.session.rows<EarlierJob>(sql`
      WITH known AS (${this.knownJobs}),
      retro AS MATERIALIZED (SELECT * FROM ${jobTable.name} AS job WHERE "employeeId" = ANY(${employeeIds}) AND ${isInRange})
      SELECT ${OF_ANY_JOB}, ${OF_KNOWN_JOB} FROM known AS job WHERE ${isInRange}
      UNION ALL
      SELECT ${OF_ANY_JOB}, known."endRevision", true, CASE WHEN known.status IN ${VOID_STATUSES} THEN known.status ELSE 'Complete' END, NULL
      FROM retro AS job JOIN known ON known.id = job."parentJobId"`);
  }

  private jobsOfOtherDivisions({ periodStarts, employeeIds }: ResultsRequest): Promise<EarlierJob[]> {
    const { tenant, division } = this.facts;
    const isWanted = sql`
      job."divisionId" <> ${division.id} AND job."periodStart" BETWEEN ${periodStarts.start} AND ${periodStarts.end}
      AND EXISTS (SELECT FROM ${PACKED_RESULTS} WHERE "jobId" = job.id AND "employeeId" = ANY(${employeeIds}))`;
    const cycle = sql`json_build_object('start', job."cycleStart"::text, 'end', job."cycleEnd"::text)`;
    return this.session.rows<EarlierJob>(sql`
      SELECT ${OF_ANY_JOB}, ${OF_KNOWN_JOB},
        json_build_object('name', coalesce(division.name, job."divisionId"::text), 'cycle', ${cycle}) AS "otherDivision"
      FROM (${jobsKnownAt(tenant.id, this.resultRevision, isWanted)}) AS job
        LEFT JOIN ${divisionStore.table.name} AS division ON division.id = job."divisionId"`);
  }
}
