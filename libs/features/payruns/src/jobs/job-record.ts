import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Transaction } from '@wagewright/database';
import { currentTraceId } from '@wagewright/platform';
import type { Calendar, Instant, Period } from '@wagewright/values';
import { jobTable } from '../tables';

export type JobDates = Pick<PayrunJobHead, `${'period' | 'cycle'}${'Name' | 'Start' | 'End'}`>;

export function jobDatesOf(calendar: Calendar, period: Period): JobDates {
  const cycle = calendar.cycleAt(period.start);
  return {
    periodName: calendar.periodName(period),
    periodStart: period.start,
    periodEnd: period.end,
    cycleName: calendar.cycleName(cycle),
    cycleStart: cycle.start,
    cycleEnd: cycle.end,
  };
}

/** The fields of a job to which nothing has happened yet. */
export function untouchedJob(now: Instant): Omit<PayrunJobHead, keyof JobDates | JobChoice> {
  return {
    id: 0,
    status: 'Active',
    created: now,
    updated: now,
    parentJobId: null,
    employeeId: null,
    jobStatus: 'Draft',
    released: null,
    releasedUserId: null,
    releasedReason: null,
    processed: null,
    processedUserId: null,
    processedReason: null,
    finished: null,
    finishedUserId: null,
    finishedReason: null,
    totalEmployeeCount: 0,
    processedEmployeeCount: 0,
    jobStart: now,
    jobEnd: null,
    message: null,
    errorMessage: null,
    warnings: [],
    traceId: currentTraceId(),
  };
}

type JobChoice =
  | 'name'
  | 'owner'
  | 'tags'
  | 'forecast'
  | 'retroPayMode'
  | 'jobResult'
  | 'attributes'
  | 'evaluationDate'
  | 'payrunId'
  | 'payrollId'
  | 'divisionId'
  | 'createdUserId'
  | 'createdReason';

export async function readJob(session: Session, tenantId: number, jobId: number): Promise<PayrunJobHead> {
  const [job] = await jobTable.read(session, sql`id = ${jobId} AND "tenantId" = ${tenantId}`);
  if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
  return job;
}

/** Reads a job and keeps other writers of its row waiting until the transaction ends. */
export async function lockJob(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
): Promise<PayrunJobHead | undefined> {
  const isJob = sql`id = ${jobId} AND "tenantId" = ${tenantId}`;
  await transaction.rows(sql`SELECT FROM ${jobTable.name} WHERE ${isJob} FOR NO KEY UPDATE`);
  const [job] = await jobTable.read(transaction, isJob);
  return job;
}

export function describeJob({ id, name }: Pick<PayrunJobHead, 'id' | 'name'>): string {
  return `job ${id} (${name})`;
}

/** For what needs a job's results. */
export function requireResults(job: PayrunJobHead): void {
  if (job.jobEnd === null) throw new ApiError(409, `The ${describeJob(job)} is still being calculated`);
  if (job.errorMessage !== null) throw new ApiError(400, `The ${describeJob(job)} failed, so it has no results`);
}
