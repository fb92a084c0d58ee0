import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Transaction } from '@wagewright/database';
import { describeJob } from '@wagewright/payroll';
import { jobTable } from '../tables';

export async function readJob(session: Session, tenantId: number, jobId: number): Promise<PayrunJobHead> {
  const [job] = await jobTable.read(session, sql`id = ${jobId} AND "tenantId" = ${tenantId}`);
  if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
  return job;
}

/** A payroll has at most one. It may still be running. */
export async function findLegalDraft(
  session: Session,
  tenantId: number,
  payrollId: number,
): Promise<PayrunJobHead | undefined> {
  const isDraft = sql`"jobStatus" = 'Draft' AND forecast IS NULL AND status = 'Active'`;
  const [draft] = await jobTable.read(
    session,
    sql`"tenantId" = ${tenantId} AND "payrollId" = ${payrollId} AND ${isDraft}`,
  );
  return draft;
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

/** For what needs a job's results. */
export function requireResults(job: PayrunJobHead): void {
  if (job.jobEnd === null) throw new ApiError(409, `The ${describeJob(job)} is still being calculated`);
  if (job.errorMessage !== null) throw new ApiError(400, `The ${describeJob(job)} failed, so it has no results`);
}
