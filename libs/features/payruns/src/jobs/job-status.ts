import { ApiError } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { userStore } from '@wagewright/organisation';
import { checkStatusChange, WarningGroups } from '@wagewright/payroll';
import { stopRunningJob } from './job-ending';
import { announceMove } from './job-events';
import { lockJob } from './job-record';
import { nextResultRevision } from './result-revision';
import { recordStatus, type StatusChange } from './status-record';

/** A patch skips the order of the statuses. It is how a completed job is reversed. The job keeps `warnings`. */
export async function changeStatus(
  transaction: Transaction,
  tenantId: number,
  jobId: number,
  change: StatusChange,
  { isPatch = false, warnings = [] }: { readonly isPatch?: boolean; readonly warnings?: readonly Warning[] } = {},
): Promise<void> {
  await userStore.get(transaction, { tenantId }, change.userId);
  const revision = await nextResultRevision(transaction, tenantId);
  const job = await lockJob(transaction, tenantId, jobId);
  if (!job) throw new ApiError(400, `There is no payrun job with the id ${jobId}`);
  if (job.jobStatus === change.jobStatus) return;
  const isStop = job.jobEnd === null && (change.jobStatus === 'Abort' || change.jobStatus === 'Cancel');
  if (isStop) return stopRunningJob(transaction, tenantId, job, change, revision);
  checkStatusChange(job, change.jobStatus, isPatch);
  const allWarnings = [...new WarningGroups().addForJob(warnings).list(), ...job.warnings];
  const changed = await recordStatus(transaction, { ...job, warnings: allWarnings }, change, revision);
  if (!isPatch) await announceMove(transaction, tenantId, changed, change.userId);
}
