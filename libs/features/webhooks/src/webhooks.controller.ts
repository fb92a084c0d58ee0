import { randomBytes } from 'node:crypto';
import { Controller } from '@nestjs/common';
import { ApiError, webhookDelivery } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import { type Command, Handles } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { webhookMessageStore, webhookStore } from './stores';

type Routes = typeof webhookDelivery;

/** The form in which libraries for Standard Webhooks take a secret. */
const SECRET_PREFIX = 'whsec_';

@Controller()
export class WebhooksController {
  constructor(private readonly database: Database) {}

  @Handles(webhookDelivery.getSecret)
  async getSecret({ ids }: Command<Routes['getSecret']>): Promise<string> {
    const { id } = await webhookStore.get(this.database, ids, ids.webhookId);
    const stored = await this.database.prisma.webhook.findUniqueOrThrow({ where: { id }, select: { secret: true } });
    return SECRET_PREFIX + stored.secret;
  }

  @Handles(webhookDelivery.renewSecret)
  async renewSecret({ ids }: Command<Routes['renewSecret']>): Promise<string> {
    const { id } = await webhookStore.get(this.database, ids, ids.webhookId);
    const secret = randomBytes(32).toString('base64');
    await this.database.prisma.webhook.updateMany({ where: { id }, data: { secret } });
    return SECRET_PREFIX + secret;
  }

  @Handles(webhookDelivery.resend)
  async resend({ ids }: Command<Routes['resend']>): Promise<void> {
    await webhookMessageStore.checkParents(this.database, ids);
    const { id, delivery } = await webhookMessageStore.get(this.database, ids, ids.webhookMessageId);
    if (delivery === 'None') throw new ApiError(400, 'This message was added by a client, and is only a record');
    const data = { delivery: 'Pending', attemptCount: 0, nextAttempt: now().ticks };
    await this.database.prisma.webhookMessage.updateMany({ where: { id }, data });
  }
}
