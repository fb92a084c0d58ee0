import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { userStore } from '@wagewright/organisation';
import { now } from '@wagewright/platform';
import type { Instant, JobStatus } from '@wagewright/values';
import { jobTable } from '../tables';
import { announceMove } from './job-events';
import { describeJob, lockJob } from './job-record';
import { nextResultRevision } from './result-revision';

const ALLOWED_MOVES: Record<JobStatus, readonly JobStatus[]> = {
  Draft: ['Release', 'Abort'],
  Release: ['Process', 'Abort'],
  Process: ['Complete', 'Cancel'],
  Complete: [],
  Forecast: [],
  Abort: [],
  Cancel: [],
};

export interface StatusChange {
  readonly jobStatus: JobStatus;
  readonly userId: number;
  readonly reason: string;
}

function stamped({ jobStatus, userId, reason }: StatusChange, moment: Instant): Partial<PayrunJobHead> {
  switch (jobStatus) {
    case 'Draft':
      return {};
    case 'Release':
      return { released: moment, releasedUserId: userId, releasedReason: reason };
    case 'Process':
      return { processed: moment, processedUserId: userId, processedReason: reason };
    default:
      return { finished: moment, finishedUserId: userId, finishedReason: reason };
  }
}

/** Writes the job with its new status, and the entry in its history from which later jobs learn of it. */
export async function recordStatus(
  transaction: Transaction,
  job: PayrunJobHead,
  change: StatusChange,
  revision: number,
): Promise<PayrunJobHead> {
  const moment = now();
  const changed = { ...job, ...stamped(change, moment), jobStatus: change.jobStatus, updated: moment };
  await jobTable.update(transaction, [changed]);
  await transaction.prisma.jobStatusChange.create({
    data: { ...change, jobId: job.id, revision, created: moment.ticks },
  });
  return changed;
}

function refusalOf(job: PayrunJobHead, target: JobStatus, isPatch: boolean): string | null {
  if (job.jobEnd === null) return 'it is still being calculated';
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
  const refusal = refusalOf(job, change.jobStatus, isPatch);
  if (refusal) throw new ApiError(400, `The ${describeJob(job)} cannot go to ${change.jobStatus}: ${refusal}`);
  const changed = await recordStatus(transaction, job, change, revision);
  if (!isPatch) await announceMove(transaction, tenantId, changed, change.userId);
}
