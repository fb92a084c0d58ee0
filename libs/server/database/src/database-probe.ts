import pg from 'pg';

const CONNECT_TIMEOUT_MS = 5000;

/** Asks on a connection of its own, so that a busy pool is not taken for an outage. */
export class DatabaseProbe {
  private readonly pool: pg.Pool;

  constructor(url: string) {
    const timeouts = { connectionTimeoutMillis: CONNECT_TIMEOUT_MS, query_timeout: CONNECT_TIMEOUT_MS };
    this.pool = new pg.Pool({ connectionString: url, max: 1, ...timeouts });
    // The next question finds out.
    this.pool.on('error', () => undefined);
  }

  async ask(): Promise<void> {
    await this.pool.query('SELECT 1');
  }
}
