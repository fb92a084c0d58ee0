import type { WebhookAction, WebhookMessage } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { unsaved } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { readListeners, webhookMessageStore } from './stores';

export interface WebhookEvent {
  readonly userId: number | null;
  readonly content: object;
}

/** Puts events in the outbox of each webhook that listens for them. They leave if, and once, the transaction commits. */
export async function announce(
  transaction: Transaction,
  tenantId: number,
  action: WebhookAction,
  events: readonly WebhookEvent[],
): Promise<void> {
  const listeners = events.length === 0 ? [] : await readListeners(transaction, tenantId, action);
  if (listeners.length === 0) return;
  const userIds = [...new Set(events.flatMap(({ userId }) => userId ?? []))];
  const users = await transaction.prisma.user.findMany({
    where: { tenantId, id: { in: userIds } },
    select: { id: true, identifier: true },
  });
  const identifiers = new Map(users.map(({ id, identifier }) => [id, identifier]));
  const requestDate = now();
  for (const { id: webhookId, receiverAddress } of listeners) {
    const messages = events.map(({ userId, content }): WebhookMessage => ({
      ...unsaved,
      actionName: action,
      receiverAddress,
      user: identifiers.get(userId ?? 0) ?? null,
      requestDate,
      requestMessage: JSON.stringify(content),
      requestOperation: null,
      responseDate: null,
      responseStatus: 0,
      responseMessage: null,
      delivery: 'Pending',
      attemptCount: 0,
      nextAttempt: requestDate,
    }));
    await webhookMessageStore.insert({ transaction, ids: { tenantId, webhookId }, now: requestDate }, messages);
  }
}
