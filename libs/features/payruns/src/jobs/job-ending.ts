import type { PayrunJobHead } from '@wagewright/contracts';
import { sql, type Transaction } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { describeAbort, isReleased } from '@wagewright/payroll';
import { now } from '@wagewright/utilities';
import type { JobStatus } from '@wagewright/values';
import { releaseJob } from '../releases/releasing';
import { failureTable } from '../tables';
import { announceEnd, announceMove } from './job-events';
import { lockJob } from './job-record';
import { nextResultRevision } from './result-revision';
import { recordStatus, type StatusChange } from './status-record';

/** The failures route lists them all. */
const FAILURES_IN_MESSAGE = 1000;

type Ending = Partial<PayrunJobHead> & { message: string };

/** Ends a job, once: it gives undefined if the job has ended or is gone. */
export async function endJob(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
  jobStatus: JobStatus,
  outcomeOf: (job: PayrunJobHead) => Ending | Promise<Ending>,
): Promise<PayrunJobHead | undefined> {
  const revision = await nextResultRevision(transaction, tenantId);
  const job = await lockJob(transaction, tenantId, jobId);
  if (!job || job.jobEnd !== null) return undefined;
  const outcome = await outcomeOf(job);
  const change = { jobStatus, userId: job.createdUserId, reason: outcome.message };
  if (isReleased({ ...job, jobStatus })) {
    const { identifier } = await userStore.get(transaction, { tenantId }, job.createdUserId);
    await releaseJob(transaction, tenantId, { ...job, jobStatus }, identifier);
  }
  const ended = await recordStatus(transaction, { ...job, ...outcome, jobEnd: now() }, change, revision);
  await announceEnd(transaction, tenantId, ended);
  return ended;
}

/** A reason, an employee's failure, or null where the stored failures say it all. */
export type AbortCause = string | { employeeIdentifier: string; message: string } | null;

/** A job counts whole or not at all, so what its finished batches stored is removed. */
async function removeResults({ prisma }: Transaction, jobId: number): Promise<void> {
  await prisma.payrunJob.deleteMany({ where: { parentJobId: jobId } });
  await prisma.packedResult.deleteMany({ where: { jobId } });
  await prisma.openCorrection.deleteMany({ where: { jobId } });
}

/** Ends a job at a user's wish. The batches that are being calculated find that they have nowhere to go. */
export async function stopRunningJob(
  transaction: Transaction,
  tenantId: number,
  job: PayrunJobHead,
  change: StatusChange,
  revision: number,
): Promise<void> {
  await removeResults(transaction, job.id);
  const message = `The job was stopped while it was being calculated: ${change.reason}`;
  const stopped = await recordStatus(
    transaction,
    { ...job, message, errorMessage: message, jobEnd: now() },
    change,
    revision,
  );
  await announceMove(transaction, tenantId, stopped, change.userId);
}

export function abortJob(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
  cause: AbortCause,
): Promise<PayrunJobHead | undefined> {
  const { prisma } = transaction;
  return endJob(transaction, tenantId, jobId, 'Abort', async () => {
    const reason = typeof cause === 'string' ? cause : null;
    if (cause !== null && typeof cause !== 'string') await prisma.jobFailure.create({ data: { ...cause, jobId } });
    await removeResults(transaction, jobId);
    const count = await prisma.jobFailure.count({ where: { jobId } });
    const first = sql`SELECT id FROM ${failureTable.name} WHERE "jobId" = ${jobId} ORDER BY "employeeIdentifier" LIMIT ${FAILURES_IN_MESSAGE}`;
    const failures = await failureTable.read(transaction, sql`id IN (${first})`);
    return describeAbort(reason, failures, count);
  });
}
