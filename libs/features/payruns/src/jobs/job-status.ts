import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import type { JobStatus } from '@wagewright/values';
import { stopRunningJob } from './job-ending';
import { announceMove } from './job-events';
import { describeJob, lockJob } from './job-record';
import { nextResultRevision } from './result-revision';
import { recordStatus, type StatusChange } from './status-record';

const ALLOWED_MOVES: Record<JobStatus, readonly JobStatus[]> = {
  Draft: ['Release', 'Abort'],
  Release: ['Process', 'Abort'],
  Process: ['Complete', 'Cancel'],
  Complete: [],
  Forecast: [],
  Abort: [],
  Cancel: [],
};

function refusalOf(job: PayrunJobHead, target: JobStatus, isPatch: boolean): string | null {
  if (job.jobEnd === null) return 'it is still being calculated, and can only be aborted or cancelled';
  if (job.parentJobId !== null) return `it is a retro job, and follows job ${job.parentJobId}`;
  if (job.errorMessage !== null) return 'its calculation failed; start a new job';
  if (isPatch) return target === 'Draft' ? 'no job goes back to Draft' : null;
  const moves = ALLOWED_MOVES[job.jobStatus];
  if (moves.includes(target)) return null;
  return moves.length === 0
    ? `${job.jobStatus} is final`
    : `from ${job.jobStatus} it can only go to ${moves.join(' or ')}`;
}

/** A patch skips the order of the statuses. It is how a completed job is reversed. */
export async function changeStatus(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
  change: StatusChange,
  isPatch: boolean,
): Promise<void> {
  await userStore.get(transaction, { tenantId }, change.userId);
  const revision = await nextResultRevision(transaction, tenantId);
  const job = await lockJob(transaction, tenantId, jobId);
  if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
  if (job.jobStatus === change.jobStatus) return;
  const isStop = job.jobEnd === null && (change.jobStatus === 'Abort' || change.jobStatus === 'Cancel');
  if (isStop) return stopRunningJob(transaction, tenantId, job, change, revision);
  const refusal = refusalOf(job, change.jobStatus, isPatch);
  if (refusal) throw new ApiError(400, `The ${describeJob(job)} cannot go to ${change.jobStatus}: ${refusal}`);
  const changed = await recordStatus(transaction, job, change, revision);
  if (!isPatch) await announceMove(transaction, tenantId, changed, change.userId);
}
