import type { PayrunJobHead } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { now } from '@wagewright/utilities';
import type { Instant, JobStatus } from '@wagewright/values';
import { jobTable } from '../tables';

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
