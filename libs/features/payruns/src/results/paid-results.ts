import type { OpenCorrection, PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import type { ResultLayout } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { releasedStatuses, type ResultContent } from '@wagewright/payroll';
import { Instant, Period } from '@wagewright/values';
import { type DocumentFacts, restoredFactsOf } from '../jobs/job-origin';
import { jobsKnownAt } from '../jobs/result-revision';
import { jobTable, KEPT_RESULTS, openCorrectionTable, PACKED_RESULTS, RELEASED_EMPLOYEES } from '../tables';
import { readLayouts } from './layouts';
import { PACKED_COLUMNS, type PackedRow } from './stored-results';

/** One employee's results in a job, or in one of its retro jobs. */
export interface PaidResult {
  readonly employeeId: number;
  /** For a retro job, its parent. */
  readonly jobId: number;
  readonly isRetro: boolean;
  /** Set only for an earlier job of the reported period: it has corrected periods of this employee. */
  readonly hasRetro: boolean;
  readonly isIncremental: boolean;
  readonly isOffCycle: boolean;
  readonly payrunId: number;
  readonly period: Period;
  readonly periodName: string;
  /** Set where a release has frozen it. */
  readonly currency: string | null;
  readonly content: ResultContent;
}

type PaidRow = PackedRow & Omit<PaidResult, 'period' | 'content'> & { periodStart: string; periodEnd: string };

const RESULT_COLUMNS = sql`
  id, "jobId", "isRetro", "employeeId", "payrunId", "isIncremental", "isOffCycle", "periodStart", "periodEnd", "periodName",
  "layoutId", culture, amounts, details`;

function instantOf(ticks: string): Instant {
  return Instant.fromTicks(BigInt(ticks));
}

/** The results of some jobs and of their retro jobs, with the columns of a kept result. */
export function resultsOfJobs(jobIds: readonly number[]): Sql {
  return sql`
    SELECT result.id, coalesce(job."parentJobId", job.id) AS "jobId", job."parentJobId" IS NOT NULL AS "isRetro",
      result."employeeId", job."payrunId", job."jobResult" = 'Incremental' AS "isIncremental", job."offCycle" AS "isOffCycle",
      job."periodStart", job."periodEnd", job."periodName", result."layoutId", result.culture, result.amounts, result.details
    FROM ${PACKED_RESULTS} AS result JOIN ${jobTable.name} AS job ON job.id = result."jobId"
    WHERE result."layoutId" IS NOT NULL AND (job.id = ANY(${jobIds}) OR job."parentJobId" = ANY(${jobIds}))`;
}

/** Keeps a job's results for the documents that build on them, before the job is deleted. */
export async function keepResults(session: Session, jobId: number): Promise<void> {
  await session.rows(
    sql`INSERT INTO ${KEPT_RESULTS} (${RESULT_COLUMNS}) ${resultsOfJobs([jobId])} ON CONFLICT DO NOTHING`,
  );
}

/** The other released jobs of a job's payroll that its documents build on: as they stand, or as they stood at a revision. */
export async function readCountedJobIds(
  session: Session,
  tenantId: number,
  { id, payrollId, cycleStart }: PayrunJobHead,
  revision: number | null = null,
): Promise<number[]> {
  const earliestCorrected = sql`SELECT min("periodStart") FROM ${jobTable.name} WHERE "parentJobId" = ${id}`;
  const isNear = sql`
    job."payrollId" = ${payrollId} AND job.id <> ${id} AND job.forecast IS NULL
    AND job."periodStart" >= least(${cycleStart.ticks}::bigint, (${earliestCorrected}))`;
  const today = sql`
    SELECT id, "jobStatus" AS status FROM ${jobTable.name} AS job
    WHERE "tenantId" = ${tenantId} AND "parentJobId" IS NULL AND "jobEnd" IS NOT NULL AND ${isNear}`;
  const jobs = revision === null ? today : jobsKnownAt(tenantId, revision, isNear);
  const rows = await session.rows<{ id: number }>(
    sql`SELECT id FROM (${jobs}) AS known WHERE status = ANY(${releasedStatuses}) ORDER BY id`,
  );
  return rows.map((row) => row.id);
}

/** Reads for reports: a job's results, and those of the payroll's released jobs that came before it. */
export class PaidResults {
  constructor(
    readonly session: Session,
    readonly tenantId: number,
    readonly job: PayrunJobHead,
    private readonly countedJobIds: readonly number[],
  ) {}

  /** What the job saw. An imported or deleted job has no facts. */
  async pins(): Promise<{ caseRevision: number; facts: DocumentFacts | null }> {
    const job = await this.session.prisma.payrunJob.findUnique({
      where: { id: this.job.id },
      select: { caseRevision: true, isRestored: true, jobInput: { select: { facts: true } } },
    });
    if (job?.isRestored)
      return { caseRevision: job.caseRevision, facts: await restoredFactsOf(this.session, this.tenantId, this.job) };
    const facts = job?.jobInput ? (JSON.parse(job.jobInput.facts) as DocumentFacts) : null;
    return { caseRevision: job?.caseRevision ?? 0, facts };
  }

  /** Those with a result in the job, by identifier. */
  async employeeIds(onlyId: number | null): Promise<number[]> {
    const rows = await this.session.rows<{ id: number }>(sql`
      SELECT employee.id FROM ${PACKED_RESULTS} JOIN ${employeeStore.table.name} AS employee ON employee.id = "employeeId"
      WHERE "jobId" = ${this.job.id} AND "layoutId" IS NOT NULL AND "employeeId" = coalesce(${onlyId}::int, "employeeId")
      ORDER BY identifier`);
    return rows.map(({ id }) => id);
  }

  /** Those with a result that counts from a date on. With `inOtherJobs`, the job's own results are left out. */
  async employeeIdsSince(from: Instant, onlyId: number | null, inOtherJobs = false): Promise<number[]> {
    const isOwn = onlyId === null ? sql`true` : sql`"employeeId" = ${onlyId}`;
    const counting = this.countingFrom(from, inOtherJobs ? this.countedJobIds : undefined);
    const rows = await this.session.rows<{ id: number }>(
      sql`SELECT DISTINCT "employeeId" AS id FROM (${counting}) AS result WHERE ${isOwn} ORDER BY 1`,
    );
    return rows.map(({ id }) => id);
  }

  /** The start of the earliest period that the job has corrected, or else of its own. */
  async earliestStart(): Promise<Instant> {
    const { id, periodStart } = this.job;
    const [row] = await this.session.rows<{ start: string | null }>(sql`
      SELECT least(
        (SELECT min("periodStart") FROM ${jobTable.name} WHERE "parentJobId" = ${id}),
        (SELECT min("periodStart") FROM ${KEPT_RESULTS} WHERE "jobId" = ${id})) AS start`);
    return row?.start ? instantOf(row.start) : periodStart;
  }

  async layoutsById(from: Instant): Promise<Map<number, ResultLayout>> {
    const rows = await this.session.rows<{ layoutId: number }>(
      sql`SELECT DISTINCT "layoutId" FROM (${this.countingFrom(from)}) AS result`,
    );
    return readLayouts(
      this.session,
      rows.map(({ layoutId }) => layoutId),
    );
  }

  async layouts(from: Instant): Promise<ResultLayout[]> {
    return [...(await this.layoutsById(from)).values()];
  }

  /** For the periods from a date to the job's, in the order of their jobs. */
  async read(employeeIds: readonly number[], from: Instant): Promise<PaidResult[]> {
    const { id, periodStart } = this.job;
    const rows = await this.session.rows<PaidRow>(sql`
      SELECT "employeeId", "jobId", "isRetro", "payrunId", "isIncremental", "isOffCycle", "periodStart", "periodEnd", "periodName",
        CASE WHEN "jobId" = ${id} OR "isRetro" OR "periodStart" <> ${periodStart.ticks} THEN false ELSE EXISTS (
          SELECT FROM ${jobTable.name} AS retro WHERE retro."parentJobId" = result."jobId" AND retro."employeeId" = result."employeeId"
          UNION ALL
          SELECT FROM ${KEPT_RESULTS} AS kept WHERE kept."jobId" = result."jobId" AND kept."employeeId" = result."employeeId" AND kept."isRetro"
        ) END AS "hasRetro",
        (SELECT currency FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = result."jobId" AND "employeeId" = result."employeeId") AS currency,
        ${PACKED_COLUMNS}
      FROM (${this.countingFrom(from)}) AS result WHERE "employeeId" = ANY(${employeeIds})
      ORDER BY "jobId", id`);
    const layouts = await readLayouts(
      this.session,
      rows.map(({ layoutId }) => layoutId),
    );
    return rows.map(({ layoutId, culture, amounts, details, periodStart: start, periodEnd: end, ...head }) => {
      const layout = layouts.get(layoutId);
      if (!layout) throw new Error('The results name a layout that is missing');
      return {
        ...head,
        period: new Period(instantOf(start), instantOf(end)),
        content: { layout, culture, amounts, details },
      };
    });
  }

  /** One figure of the job's own results, by employee. `positions` says where each layout has it. */
  async readFigure(
    employeeIds: readonly number[],
    positions: ReadonlyMap<number, number>,
  ): Promise<Map<number, string | null>> {
    const position = sql`(${[...positions.values()]}::int[])[array_position(${[...positions.keys()]}::int[], "layoutId")]`;
    const rows = await this.session.rows<{ employeeId: number; amount: string | null }>(sql`
      SELECT "employeeId", amounts[${position} + 1]::text AS amount
      FROM (${this.countingFrom(this.job.periodStart, [this.job.id])}) AS result WHERE "employeeId" = ANY(${employeeIds})`);
    return new Map(rows.map(({ employeeId, amount }) => [employeeId, amount]));
  }

  /** What the job has found in earlier periods and does not pay. */
  openCorrections(employeeIds: readonly number[]): Promise<OpenCorrection[]> {
    return openCorrectionTable.read(this.session, sql`"jobId" = ${this.job.id} AND "employeeId" = ANY(${employeeIds})`);
  }

  /** A forecast stands in place of what was paid in its period, and a legal job adds to it. */
  private countingFrom(from: Instant, jobIds: readonly number[] = [this.job.id, ...this.countedJobIds]): Sql {
    const { id, periodStart, forecast } = this.job;
    const kept = sql`SELECT ${RESULT_COLUMNS} FROM ${KEPT_RESULTS} WHERE "jobId" = ANY(${jobIds})`;
    return sql`
      SELECT * FROM (${resultsOfJobs(jobIds)} UNION ALL ${kept}) AS stored
      WHERE "periodStart" BETWEEN ${from.ticks} AND ${periodStart.ticks}
        AND ("jobId" = ${id} OR "periodStart" < ${periodStart.ticks} OR ("jobId" < ${id} AND ${forecast === null}))`;
  }
}
