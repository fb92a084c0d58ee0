import type { PayrunJobHead } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import type { WebhookCall, WebhookReply } from '@wagewright/engine';
import { Settings } from '@wagewright/platform';
import { contentHash } from '@wagewright/utilities';
import { callForRule } from '@wagewright/webhooks';

// A receiver's reply is an input of the job like any other. The first is kept, and every later calculation reads that.

function hashOf({ employeeId, operation, message }: WebhookCall): string {
  return contentHash(JSON.stringify([employeeId, operation, message]));
}

export async function keptReply(session: Session, jobId: number, call: WebhookCall): Promise<WebhookReply | null> {
  const kept = await session.prisma.jobWebhookReply.findUnique({
    where: { jobId_requestHash: { jobId, requestHash: hashOf(call) } },
  });
  return kept && (JSON.parse(kept.reply) as WebhookReply);
}

/** For a job that is being calculated. */
export async function callOnce(
  session: Session,
  settings: Settings,
  { tenantId, head }: { readonly tenantId: number; readonly head: PayrunJobHead },
  call: WebhookCall,
): Promise<WebhookReply> {
  const kept = await keptReply(session, head.id, call);
  if (kept) return kept;
  const reply = await callForRule(session, settings, tenantId, call);
  const data = { jobId: head.id, requestHash: hashOf(call), reply: JSON.stringify(reply) };
  await session.prisma.jobWebhookReply.createMany({ data, skipDuplicates: true });
  // Another worker may have been first.
  return (await keptReply(session, head.id, call)) ?? reply;
}
