import { createHmac } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ApiError, limits } from '@wagewright/contracts';
import { Database, identifier, sql, Sql } from '@wagewright/database';
import { BusError, type BusReply, requireSetting, sealed, Settings, unsealed } from '@wagewright/platform';

const REQUESTS = identifier('platform', 'IdempotentRequest');
const KEPT = sql`interval '24 hours'`;
const LEASE = sql`interval '30 seconds'`;
const RENEWAL_MS = 5000;
const WAIT_STEP_MS = 50;
const LONGEST_WAIT_STEP_MS = 1000;
const SWEEP_INTERVAL_MS = 60_000;
const KEY = new RegExp(`^[ -~]{1,${limits.idempotencyKeyLength}}$`);

export interface Attempt {
  readonly identity: string;
  readonly key: string;
  /** All that makes it the same request. */
  readonly content: readonly string[];
}

interface Known {
  readonly fingerprint: string;
  readonly answer: Buffer | null;
  readonly isAwaited: boolean;
}

/**
 * Runs a POST once for each Idempotency-Key. A request may hold a password and an answer a new key, so the table
 * holds only what the gateway's own secret has signed or encrypted.
 */
@Injectable()
export class Idempotency {
  private readonly secret: string;
  private lastSweep = 0;

  constructor(
    private readonly database: Database,
    settings: Settings,
  ) {
    this.secret = requireSetting('WAGEWRIGHT_API_KEY', settings.apiKey);
  }

  async once(attempt: Attempt, run: () => Promise<BusReply>): Promise<{ reply: BusReply; isReplay: boolean }> {
    if (!KEY.test(attempt.key))
      throw new ApiError(400, `An Idempotency-Key has 1 to ${limits.idempotencyKeyLength} ASCII characters`);
    const key = this.signed(['key', attempt.identity, attempt.key]).toString('hex');
    const fingerprint = this.signed(['request', key, ...attempt.content]).toString('hex');
    await this.sweep();

    for (let pause = WAIT_STEP_MS; ; pause = Math.min(pause * 1.5, LONGEST_WAIT_STEP_MS)) {
      if (await this.claim(key, fingerprint)) return { reply: await this.runFirst(key, run), isReplay: false };
      const [known] = await this.database.rows<Known>(
        sql`SELECT fingerprint, answer, "awaitedUntil" > now() AS "isAwaited" FROM ${REQUESTS} WHERE key = ${key}`,
      );
      if (known && known.fingerprint !== fingerprint)
        throw new ApiError(422, 'This Idempotency-Key was used for another request');
      if (known?.answer) return { reply: this.decrypted(key, known.answer), isReplay: true };
      if (known && !known.isAwaited) {
        throw new ApiError(
          409,
          'The first request with this Idempotency-Key got no answer. See whether it took effect, and use a new key if not',
        );
      }
      await sleep(pause);
    }
  }

  private async claim(key: string, fingerprint: string): Promise<boolean> {
    const claimed = await this.database.rows(sql`
      INSERT INTO ${REQUESTS} (key, fingerprint, "awaitedUntil") VALUES (${key}, ${fingerprint}, now() + ${LEASE})
      ON CONFLICT DO NOTHING RETURNING key`);
    return claimed.length > 0;
  }

  private async runFirst(key: string, run: () => Promise<BusReply>): Promise<BusReply> {
    const update = (change: Sql): Promise<unknown> =>
      this.database.rows(sql`UPDATE ${REQUESTS} SET ${change} WHERE key = ${key}`);
    const release = (): Promise<unknown> => this.database.rows(sql`DELETE FROM ${REQUESTS} WHERE key = ${key}`);
    const renewal = setInterval(
      () => void update(sql`"awaitedUntil" = now() + ${LEASE}`).catch(() => undefined),
      RENEWAL_MS,
    );
    try {
      const reply = await run();
      // These say "not now", and nothing has happened.
      const isTransient = reply.status === 429 || reply.status === 503;
      if (reply.isUncertain) await update(sql`"awaitedUntil" = now()`);
      else await (isTransient ? release() : update(sql`answer = ${this.encrypted(key, reply)}`));
      return reply;
    } catch (error) {
      const hadNoEffect = error instanceof BusError && !error.mayHaveArrived;
      await (hadNoEffect ? release() : update(sql`"awaitedUntil" = now()`));
      throw error;
    } finally {
      clearInterval(renewal);
    }
  }

  private signed(parts: readonly string[]): Buffer {
    const hmac = createHmac('sha256', this.secret);
    for (const part of parts) hmac.update(`${part.length} `).update(part);
    return hmac.digest();
  }

  private encrypted(key: string, reply: BusReply): Buffer {
    return sealed(this.signed(['answer', key]), JSON.stringify(reply));
  }

  private decrypted(key: string, answer: Buffer): BusReply {
    return JSON.parse(unsealed(this.signed(['answer', key]), answer)) as BusReply;
  }

  private async sweep(): Promise<void> {
    if (Date.now() - this.lastSweep < SWEEP_INTERVAL_MS) return;
    this.lastSweep = Date.now();
    await this.database.rows(sql`DELETE FROM ${REQUESTS} WHERE received < now() - ${KEPT}`);
  }
}
