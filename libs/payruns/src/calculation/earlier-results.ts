import { type Session, sql, type Sql } from '@wagewright/database';
import type { EmployeeFacts, JobFacts, ResultHistory, StoredResults, TickPeriod } from '@wagewright/engine';
import { jobsKnownAt, VOID_STATUSES } from '../jobs/result-revision';
import { readLayouts } from '../results/layouts';
import { PACKED_COLUMNS, type PackedRow } from '../results/stored-results';
import { jobTable, PACKED_RESULTS } from '../tables';

type PreviousRun = NonNullable<EmployeeFacts['previousRun']>;
type HistoryRow = PackedRow &
  TickPeriod &
  Pick<StoredResults, 'created' | 'payrunId' | 'forecast' | 'isRetro' | 'jobStatus'> & { employeeId: number };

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
    const { payrun, forecast, period } = this.facts;
    const rows = await this.session.rows<PreviousRun & { employeeId: number | null }>(sql`
      WITH earlier AS (
        SELECT job.id, job."evaluationDate", job."caseRevision", job."periodStart"
        FROM ${jobTable.name} AS job JOIN (${this.knownJobs}) AS known USING (id)
        WHERE known.status NOT IN ${VOID_STATUSES} AND job."payrunId" = ${payrun.id} AND job."jobResult" = 'Full'
          AND job.forecast IS NOT DISTINCT FROM ${forecast} AND job."periodStart" < ${period.start})
      SELECT result."employeeId", max("evaluationDate") AS "evaluationDate", max("periodStart") AS "periodStart", max("caseRevision") AS "caseRevision"
      FROM ${PACKED_RESULTS} AS result JOIN earlier ON earlier.id = result."jobId"
      WHERE result."employeeId" = ANY(${employeeIds}) GROUP BY result."employeeId"
      UNION ALL
      SELECT NULL, max("evaluationDate"), max("periodStart"), ${caseRevision}::int FROM earlier HAVING count(*) > 0`);
    const runs = new Map(rows.map(({ employeeId, ...run }) => [employeeId, run]));
    return (employeeId) => runs.get(employeeId) ?? runs.get(null) ?? null;
  }

  async history(employeeIds: readonly number[], periodStarts: TickPeriod): Promise<ResultHistory> {
    const rows = await this.session.rows<HistoryRow>(sql`
      SELECT result."employeeId", result.created, ${PACKED_COLUMNS}, job."periodStart" AS start, job."periodEnd" AS "end", job.forecast,
        job."payrunId", job.id <> known.id AS "isRetro",
        CASE WHEN job.id = known.id OR known.status IN ${VOID_STATUSES} THEN known.status ELSE 'Complete' END AS "jobStatus"
      FROM ${PACKED_RESULTS} AS result
        JOIN ${jobTable.name} AS job ON job.id = result."jobId"
        JOIN (${this.knownJobs}) AS known ON known.id = coalesce(job."parentJobId", job.id)
      WHERE result."employeeId" = ANY(${employeeIds}) AND result."layoutId" IS NOT NULL
        AND job."periodStart" BETWEEN ${periodStarts.start} AND ${periodStarts.end}
      ORDER BY known."endRevision", result.id`);

    const layouts = await readLayouts(
      this.session,
      rows.map(({ layoutId }) => layoutId),
    );
    const layoutIndexes = new Map(Array.from(layouts.keys(), (id, index) => [id, index]));
    const byEmployee = Map.groupBy(rows, ({ employeeId }) => employeeId);
    const resultsOf = ({ employeeId, layoutId, start, end, ...row }: HistoryRow): StoredResults => ({
      ...row,
      period: { start, end },
      layout: layoutIndexes.get(layoutId) ?? -1,
    });
    return {
      layouts: [...layouts.values()],
      employees: employeeIds.map((id) => byEmployee.get(id)?.map(resultsOf) ?? []),
    };
  }
}
