import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { describeJob, RULE_FAULT_STATUS } from '@wagewright/payroll';
import { StoppedCalculation } from '../calculation/calculation';
import { type PinnedJob, readPinnedJob } from '../calculation/pinned-job';
import { refuseIfRestored } from '../jobs/job-origin';
import { requireResults } from '../jobs/job-record';

/** The inputs from which a job's results can be calculated again. A retro job has its parent's. */
export async function readInputsOf(session: Session, job: PayrunJobHead): Promise<PinnedJob> {
  const pinned = await readPinnedJob(session, job.parentJobId ?? job.id);
  if (!pinned) await refuseIfRestored(session, job, 'explained or verified');
  if (!pinned)
    throw new ApiError(400, `The ${describeJob(job)} was imported, so its rules and inputs are not known here`);
  requireResults(pinned.head);
  return pinned;
}

/** For a calculation that a caller waits for. */
export function refuseStopped(error: unknown): never {
  throw error instanceof StoppedCalculation ? new ApiError(RULE_FAULT_STATUS, error.describe()) : error;
}
