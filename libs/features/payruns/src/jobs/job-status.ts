import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { userStore } from '@wagewright/organisation';
import { checkStatusChange, isReleased, WarningGroups } from '@wagewright/payroll';
import { refuseIfBuiltOn } from '../releases/dependent-jobs';
import { releaseJob, type Voiding, voidRelease } from '../releases/releasing';
import { stopRunningJob } from './job-ending';
import { announceMove } from './job-events';
import { lockJob } from './job-record';
import { nextResultRevision } from './result-revision';
import { recordStatus, type StatusChange } from './status-record';

async function enterInLedger(
  transaction: Transaction,
  tenantId: number,
  job: PayrunJobHead,
  { jobStatus, reason }: StatusChange,
  { author, allowPaid }: Pick<Voiding, 'allowPaid'> & { readonly author: string },
): Promise<Warning[]> {
  const changed = { ...job, jobStatus };
  if (isReleased(job) === isReleased(changed)) return [];
  const action = jobStatus === 'Abort' ? 'aborted' : 'cancelled';
  if (isReleased(job)) return voidRelease(transaction, tenantId, job, { author, action, reason, allowPaid });
  if (job.jobStatus === 'Forecast') await refuseIfBuiltOn(transaction, job, 'released');
  await releaseJob(transaction, tenantId, changed, author);
  return [];
}

interface ChangeOptions {
  readonly isPatch?: boolean;
  readonly warnings?: readonly Warning[];
  readonly allowPaid?: boolean | null;
}

/** A patch skips the order of the statuses. It is how a completed job is reversed. It gives the warnings that the job gains. */
export async function changeStatus(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
  change: StatusChange,
  { isPatch = false, warnings = [], allowPaid = null }: ChangeOptions = {},
): Promise<readonly Warning[]> {
  const { identifier: author } = await userStore.get(transaction, { tenantId }, change.userId);
  const revision = await nextResultRevision(transaction, tenantId);
  const job = await lockJob(transaction, tenantId, jobId);
  if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
  if (job.jobStatus === change.jobStatus) return [];
  const isStop = job.jobEnd === null && (change.jobStatus === 'Abort' || change.jobStatus === 'Cancel');
  if (isStop) return stopRunningJob(transaction, tenantId, job, change, revision).then(() => []);
  checkStatusChange(job, change.jobStatus, isPatch);
  const raised = [...warnings, ...(await enterInLedger(transaction, tenantId, job, change, { author, allowPaid }))];
  const allWarnings = [...new WarningGroups().addForJob(raised).list(), ...job.warnings];
  const changed = await recordStatus(transaction, { ...job, warnings: allWarnings }, change, revision);
  await announceMove(transaction, tenantId, changed, change.userId);
  return raised;
}
