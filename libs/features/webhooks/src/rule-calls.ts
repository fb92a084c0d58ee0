import { randomUUID } from 'node:crypto';
import type { Session } from '@wagewright/database';
import type { WebhookCall, WebhookReply } from '@wagewright/engine';
import { Settings } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { post } from './post';
import { readListeners } from './stores';

/** Payroll Engine sends the calls of all rules under this action. */
const ACTION = 'CaseFunctionRequest';

/** Answers a rule's `InvokeWebhook`. The call is made once, at once, and is not tracked. */
export async function callForRule(
  session: Session,
  settings: Settings,
  tenantId: number,
  call: WebhookCall,
): Promise<WebhookReply> {
  const [listener, ...others] = await readListeners(session, tenantId, ACTION);
  if (!listener || others.length > 0) {
    return { body: null, failure: `The tenant needs exactly one active webhook with the action ${ACTION}` };
  }
  const { receiverAddress, secret, tenant } = await session.prisma.webhook.findUniqueOrThrow({
    where: { id: listener.id },
    include: { tenant: { select: { identifier: true } } },
  });
  const payload = {
    tenant: tenant.identifier,
    user: call.userIdentifier,
    actionName: ACTION,
    receiverAddress,
    requestDate: now(),
    requestOperation: call.operation,
    requestMessage: call.message,
  };
  const { isSuccess, text } = await post({ id: `call_${randomUUID()}`, receiverAddress, secret, payload }, settings);
  return isSuccess ? { body: text, failure: null } : { body: null, failure: text };
}
