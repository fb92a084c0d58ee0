import { ApiError, type OpenCorrection, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import type { JobFacts, ResultLayout } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import type { ResultContent } from '@wagewright/payroll';
import { Instant, type JobStatus, Period } from '@wagewright/values';
import { jobTable, openCorrectionTable, PACKED_RESULTS } from '../tables';
import { readLayouts } from './layouts';
import { PACKED_COLUMNS, type PackedRow } from './stored-results';

export const releasedStatuses: readonly JobStatus[] = ['Release', 'Process', 'Complete'];

/** One employee's results in a job, or in one of its retro jobs. */
export interface PaidResult {
  readonly employeeId: number;
  /** For a retro job, its parent. */
  readonly jobId: number;
  readonly isRetro: boolean;
  /** Set only for an earlier job of the reported period: it has corrected periods of this employee. */
  readonly hasRetro: boolean;
  readonly isIncremental: boolean;
  readonly payrunId: number;
  readonly period: Period;
  readonly periodName: string;
  readonly content: ResultContent;
}

type PaidRow = PackedRow & Omit<PaidResult, 'period' | 'content'> & { periodStart: string; periodEnd: string };

const RESULTS = sql`
  ${PACKED_RESULTS} AS result
  JOIN ${jobTable.name} AS job ON job.id = result."jobId"
  JOIN ${jobTable.name} AS root ON root.id = coalesce(job."parentJobId", job.id)`;

function instantOf(ticks: string): Instant {
  return Instant.fromTicks(BigInt(ticks));
}

/** Reads for reports: a job's results, and those of the payroll's released jobs that came before it. */
export class PaidResults {
  private constructor(
    private readonly session: Session,
    private readonly tenantId: number,
    readonly job: PayrunJobHead,
  ) {}

  static async open(session: Session, tenantId: number, jobId: number): Promise<PaidResults> {
    const [job] = await jobTable.read(session, sql`"tenantId" = ${tenantId} AND id = ${jobId}`);
    if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
    return new PaidResults(session, tenantId, job);
  }

  /** What the job saw. An imported job has no facts. */
  async pins(): Promise<{ caseRevision: number; facts: JobFacts | null }> {
    const { caseRevision, jobInput } = await this.session.prisma.payrunJob.findUniqueOrThrow({
      where: { id: this.job.id },
      select: { caseRevision: true, jobInput: { select: { facts: true } } },
    });
    return { caseRevision, facts: jobInput && (JSON.parse(jobInput.facts) as JobFacts) };
  }

  /** By identifier: those with a result in the job or, with a date, in any job from then on. */
  async employeeIds(from: Instant | null, onlyId: number | null): Promise<number[]> {
    const chosen = from ? this.countingFrom(from) : sql`result."layoutId" IS NOT NULL AND job.id = ${this.job.id}`;
    const own = (column: Sql): Sql => (onlyId === null ? sql`true` : sql`${column} = ${onlyId}`);
    const rows = await this.session.rows<{ id: number }>(sql`
      SELECT id FROM ${employeeStore.table.name}
      WHERE "tenantId" = ${this.tenantId} AND ${own(sql`id`)}
        AND id IN (SELECT result."employeeId" FROM ${RESULTS} WHERE ${chosen} AND ${own(sql`result."employeeId"`)})
      ORDER BY identifier`);
    return rows.map(({ id }) => id);
  }

  /** The start of the earliest period that the job has corrected, or else of its own. */
  async earliestStart(): Promise<Instant> {
    const [row] = await this.session.rows<{ start: string | null }>(
      sql`SELECT min("periodStart") AS start FROM ${jobTable.name} WHERE "parentJobId" = ${this.job.id}`,
    );
    return row?.start ? instantOf(row.start) : this.job.periodStart;
  }

  async layouts(from: Instant): Promise<ResultLayout[]> {
    const rows = await this.session.rows<{ layoutId: number }>(
      sql`SELECT DISTINCT result."layoutId" FROM ${RESULTS} WHERE ${this.countingFrom(from)}`,
    );
    return [
      ...(
        await readLayouts(
          this.session,
          rows.map(({ layoutId }) => layoutId),
        )
      ).values(),
    ];
  }

  /** For the periods from a date to the job's, in the order of their jobs. */
  async read(employeeIds: readonly number[], from: Instant): Promise<PaidResult[]> {
    const { id, periodStart } = this.job;
    const rows = await this.session.rows<PaidRow>(sql`
      SELECT result."employeeId", root.id AS "jobId", job.id <> root.id AS "isRetro", job."payrunId",
        job."jobResult" = 'Incremental' AS "isIncremental", job."periodStart", job."periodEnd", job."periodName",
        CASE WHEN job.id = ${id} OR job."periodStart" <> ${periodStart.ticks} THEN false ELSE EXISTS (
          SELECT FROM ${jobTable.name} AS retro WHERE retro."parentJobId" = job.id AND retro."employeeId" = result."employeeId"
        ) END AS "hasRetro", ${PACKED_COLUMNS}
      FROM ${RESULTS} WHERE result."employeeId" = ANY(${employeeIds}) AND ${this.countingFrom(from)}
      ORDER BY root.id, result.id`);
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

  /** What the job has found in earlier periods and does not pay. */
  openCorrections(employeeIds: readonly number[]): Promise<OpenCorrection[]> {
    return openCorrectionTable.read(this.session, sql`"jobId" = ${this.job.id} AND "employeeId" = ANY(${employeeIds})`);
  }

  /** A forecast stands in place of what was paid in its period, and a legal job adds to it. */
  private countingFrom(from: Instant): Sql {
    const { id, payrollId, periodStart, forecast } = this.job;
    const isBefore = sql`(job."periodStart" < ${periodStart.ticks} OR (root.id < ${id} AND ${forecast === null}))`;
    const isReleased = sql`root.forecast IS NULL AND root."jobEnd" IS NOT NULL AND root."jobStatus" = ANY(${releasedStatuses})`;
    return sql`
      result."layoutId" IS NOT NULL AND job."tenantId" = ${this.tenantId} AND job."payrollId" = ${payrollId}
      AND job."periodStart" BETWEEN ${from.ticks} AND ${periodStart.ticks}
      AND (root.id = ${id} OR (${isReleased} AND ${isBefore}))`;
  }
}
