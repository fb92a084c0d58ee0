import { ApiError, type Invocation, type PayrunJobHead } from '@wagewright/contracts';
import type { JobStatus } from '@wagewright/values';
import { describeJob } from './job-record';

const ALLOWED_MOVES: Record<JobStatus, readonly JobStatus[]> = {
  Draft: ['Release', 'Abort'],
  Release: ['Process', 'Abort'],
  Process: ['Complete', 'Cancel'],
  Complete: [],
  Forecast: [],
  Abort: [],
  Cancel: [],
};

function obstacleToMove(job: PayrunJobHead, target: JobStatus, isPatch: boolean): string | null {
  if (job.jobEnd === null) return 'it is still being calculated, and can only be aborted or cancelled';
  if (job.parentJobId !== null) return `it is a retro job, and follows job ${job.parentJobId}`;
  if (job.errorMessage !== null) return 'its calculation failed; start a new job';
  // The period may have been run and paid again meanwhile.
  if (isVoid(job.jobStatus) && !isVoid(target)) return `${job.jobStatus} is final; run the period again`;
  if (isReleased(job) && target === 'Forecast') return 'it has been released; cancel it to take it back';
  if (isPatch) return target === 'Draft' ? 'no job goes back to Draft' : null;
  const moves = ALLOWED_MOVES[job.jobStatus];
  if (moves.includes(target)) return null;
  if (job.jobStatus === 'Complete' && target === 'Cancel')
    return 'Complete is final. To reverse the job all the same, use patchMode (--force)';
  return moves.length === 0
    ? `${job.jobStatus} is final`
    : `from ${job.jobStatus} it can only go to ${moves.join(' or ')}`;
}

/** Throws unless the job may take the status. A patch skips the order of the statuses. */
export function checkStatusChange(job: PayrunJobHead, target: JobStatus, isPatch: boolean): void {
  const obstacle = obstacleToMove(job, target, isPatch);
  if (obstacle) throw new ApiError(400, `The ${describeJob(job)} cannot go to ${target}: ${obstacle}`);
}

/** The status that a job takes when its calculation has succeeded. */
export function statusAfterCalculation({ completedJobStatus, forecast }: Invocation): JobStatus {
  // Abort only tells an import that the job is meant to fail.
  if (completedJobStatus !== null && completedJobStatus !== 'Abort') return completedJobStatus;
  return forecast === null ? 'Draft' : 'Forecast';
}

/** The results of a void job count nowhere unless they are asked for. */
export function isVoid(status: JobStatus): boolean {
  return status === 'Abort' || status === 'Cancel';
}

export function isLegalDraft(job: PayrunJobHead, payrollId: number): boolean {
  return job.payrollId === payrollId && job.jobStatus === 'Draft' && job.forecast === null;
}

export const releasedStatuses: readonly JobStatus[] = ['Release', 'Process', 'Complete'];

export function isReleased({ forecast, jobStatus }: Pick<PayrunJobHead, 'forecast' | 'jobStatus'>): boolean {
  return forecast === null && releasedStatuses.includes(jobStatus);
}
