import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import type { WebhookMessage } from '@wagewright/contracts';
import { Database, sql } from '@wagewright/database';
import { Log, Settings } from '@wagewright/platform';
import type { Row } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { TICKS_PER_MILLISECOND } from '@wagewright/values';
import { post, type Receipt } from './post';
import { webhookMessageStore, webhookStore } from './stores';

const POLL_INTERVAL_MS = 500;
const WEBHOOKS_AT_ONCE = 32;
/** So that a long backlog lets other webhooks have their turn. */
const MESSAGES_PER_TURN = 200;
const ATTEMPTS = 10;
const BACK_OFF_FACTOR = 3;
const LEASE_MARGIN_MS = 30_000;
const KEPT_REPLY_LENGTH = 10_000;

const MESSAGES = webhookMessageStore.table.name;

function ticksIn(milliseconds: number): bigint {
  return now().ticks + BigInt(milliseconds) * TICKS_PER_MILLISECOND;
}

/** Delivers the outbox: each message at least once, the oldest of a webhook first. Any number of couriers may run. */
@Injectable()
export class WebhookDispatcher implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly stopping = new AbortController();
  private readonly turns = new Map<number, Promise<void>>();
  private polling: Promise<void> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  onApplicationBootstrap(): void {
    this.polling = this.poll();
  }

  async onModuleDestroy(): Promise<void> {
    this.stopping.abort();
    await this.polling;
    await Promise.all(this.turns.values());
  }

  private async poll(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.startTurns().catch((error: unknown) => this.log.fault('The outbox could not be read', error));
      await sleep(POLL_INTERVAL_MS, undefined, { signal }).catch(() => undefined);
    }
  }

  private async startTurns(): Promise<void> {
    const due = await this.database.rows<{ id: number }>(sql`
      SELECT id FROM ${webhookStore.table.name} AS webhook
      WHERE status = 'Active' AND id <> ALL(${[...this.turns.keys()]})
        AND (SELECT min("nextAttempt") FROM ${MESSAGES} WHERE "webhookId" = webhook.id) <= ${now().ticks}
      ORDER BY random() LIMIT ${WEBHOOKS_AT_ONCE - this.turns.size}`);
    for (const { id } of due) {
      const turn = this.deliverDue(id)
        .catch((error: unknown) => this.log.fault('A webhook message could not be delivered', error, { webhookId: id }))
        .finally(() => this.turns.delete(id));
      this.turns.set(id, turn);
    }
  }

  private async deliverDue(webhookId: number): Promise<void> {
    for (let count = 0; count < MESSAGES_PER_TURN && !this.stopping.signal.aborted; count++) {
      const message = await this.claim(webhookId);
      if (!message) return;
      await this.deliver(webhookId, message);
    }
  }

  /** Moving its next attempt is a lease: if this process dies, the message becomes due again. */
  private async claim(webhookId: number): Promise<WebhookMessage | undefined> {
    const { columns } = webhookMessageStore.table;
    const [row] = await this.database.rows<Row>(sql`
      UPDATE ${MESSAGES} SET "nextAttempt" = ${ticksIn(this.settings.webhookTimeoutMs + LEASE_MARGIN_MS)}
      WHERE id = (
        SELECT id FROM ${MESSAGES} WHERE "webhookId" = ${webhookId} AND "nextAttempt" <= ${now().ticks}
        ORDER BY "nextAttempt", id LIMIT 1 FOR UPDATE SKIP LOCKED)
      RETURNING ${columns.selection}`);
    return row && columns.fromRow(row);
  }

  private async deliver(webhookId: number, message: WebhookMessage): Promise<void> {
    const { webhook, webhookMessage } = this.database.prisma;
    const found = await webhook.findUnique({
      where: { id: webhookId },
      include: { tenant: { select: { identifier: true } } },
    });
    if (!found?.tenant) return;
    // The webhook's address as it is now, so that correcting it saves the messages that wait.
    const { receiverAddress, secret } = found;
    const { id, user, actionName, requestDate, requestMessage } = message;
    const payload = {
      id,
      tenant: found.tenant.identifier,
      user,
      actionName,
      receiverAddress,
      requestDate,
      requestMessage,
    };
    const receipt = await post(
      { id: `msg_${id}`, receiverAddress, secret, payload },
      this.settings,
      this.stopping.signal,
    );

    const wasInterrupted = receipt.status === 0 && this.stopping.signal.aborted;
    const data = wasInterrupted
      ? { nextAttempt: now().ticks }
      : { receiverAddress, ...this.outcomeOf(message, receipt) };
    await webhookMessage.updateMany({ where: { id }, data });
  }

  private outcomeOf({ attemptCount }: WebhookMessage, { status, isSuccess, text }: Receipt): object {
    const isRetried = !isSuccess && attemptCount + 1 < ATTEMPTS;
    const { ticks } = now();
    return {
      updated: ticks,
      responseDate: ticks,
      responseStatus: status,
      responseMessage: text.slice(0, KEPT_REPLY_LENGTH).toWellFormed(),
      attemptCount: attemptCount + 1,
      delivery: isRetried ? 'Pending' : isSuccess ? 'Delivered' : 'Failed',
      nextAttempt: isRetried ? ticksIn(this.settings.webhookRetryMs * BACK_OFF_FACTOR ** attemptCount) : null,
    };
  }
}
