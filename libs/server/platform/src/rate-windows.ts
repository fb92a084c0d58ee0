import { Injectable } from '@nestjs/common';
import { ApiError } from '@wagewright/contracts';
import { Database, identifier, sql } from '@wagewright/database';
import type { RateLimit } from './settings/gateway-settings';

const WINDOWS = identifier('platform', 'RateWindow');
const SWEEP_INTERVAL_MS = 60_000;

export class RateLimitError extends ApiError {
  constructor(
    message: string,
    readonly retryAfterSeconds: number,
  ) {
    super(429, `${message}; try again in ${retryAfterSeconds} s`);
  }
}

/** Counts in fixed windows, in Postgres and by its clock, so that all copies of a service share one count. */
@Injectable()
export class RateWindows {
  private lastSweep = 0;

  constructor(private readonly database: Database) {}

  /** Throws a `RateLimitError` with the message once the window's permits are used up. */
  async take(key: string, { permits, windowSeconds }: RateLimit, message: string): Promise<void> {
    if (permits === 0) return;
    const [window] = await this.database.rows<{ count: number; secondsLeft: number }>(sql`
      INSERT INTO ${WINDOWS} AS counted (key, ends, count) VALUES (${key}, now() + make_interval(secs => ${windowSeconds}), 1)
      ON CONFLICT (key) DO UPDATE SET
        count = CASE WHEN counted.ends <= now() THEN 1 ELSE least(counted.count, ${permits}) + 1 END,
        ends = CASE WHEN counted.ends <= now() THEN excluded.ends ELSE counted.ends END
      RETURNING count, ceil(extract(epoch FROM ends - now()))::int AS "secondsLeft"`);
    await this.sweep();
    if (window && window.count > permits)
      throw new RateLimitError(message, Math.min(window.secondsLeft, windowSeconds));
  }

  async giveBack(key: string): Promise<void> {
    await this.database.rows(sql`UPDATE ${WINDOWS} SET count = count - 1 WHERE key = ${key} AND count > 0`);
  }

  async reset(key: string): Promise<void> {
    await this.database.rows(sql`DELETE FROM ${WINDOWS} WHERE key = ${key}`);
  }

  private async sweep(): Promise<void> {
    if (Date.now() - this.lastSweep < SWEEP_INTERVAL_MS) return;
    this.lastSweep = Date.now();
    await this.database.rows(sql`DELETE FROM ${WINDOWS} WHERE ends < now()`);
  }
}
