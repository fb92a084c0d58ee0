import type { PayrunJobHead, WebhookAction } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import type { JobStatus } from '@wagewright/values';
import { announce } from '@wagewright/webhooks';

function announceJob(
  transaction: Transaction,
  tenantId: number,
  action: WebhookAction,
  job: PayrunJobHead,
  userId: number,
): Promise<void> {
  return announce(transaction, tenantId, action, [{ userId, content: job }]);
}

export function announceEnd(transaction: Transaction, tenantId: number, job: PayrunJobHead): Promise<void> {
  return announceJob(
    transaction,
    tenantId,
    job.jobStatus === 'Complete' ? 'PayrunJobFinish' : 'PayrunJobProcess',
    job,
    job.createdUserId,
  );
}

const ACTIONS_OF_MOVES: Partial<Record<JobStatus, WebhookAction>> = {
  Process: 'PayrunJobProcess',
  Abort: 'PayrunJobProcess',
  Complete: 'PayrunJobFinish',
  Cancel: 'PayrunJobFinish',
};

export async function announceMove(
  transaction: Transaction,
  tenantId: number,
  job: PayrunJobHead,
  userId: number,
): Promise<void> {
  const action = ACTIONS_OF_MOVES[job.jobStatus];
  if (action) await announceJob(transaction, tenantId, action, job, userId);
}
