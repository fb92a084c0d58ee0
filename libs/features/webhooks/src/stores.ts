import { type Webhook, type WebhookAction, webhookMessages, webhooks } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { Store } from '@wagewright/resources';
import { addressProblemOf } from './receivers';

export const webhookStore = new Store(webhooks, {
  prepareWrite: ({ policy }) => ({
    check({ receiverAddress }) {
      const message = policy && addressProblemOf(receiverAddress, policy.webhookNetworks);
      return message ? [{ path: ['receiverAddress'], message }] : [];
    },
  }),
});

export const webhookMessageStore = new Store(webhookMessages, {
  prepareWrite: () => ({
    normalise: (message) => ({ ...message, delivery: 'None' as const, attemptCount: 0, nextAttempt: null }),
  }),
});

export function readListeners(session: Session, tenantId: number, action: WebhookAction): Promise<Webhook[]> {
  return webhookStore.all(session, { tenantId }, sql`action = ${action} AND status = 'Active'`);
}
