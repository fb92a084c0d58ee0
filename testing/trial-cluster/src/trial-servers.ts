import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Redis } from 'ioredis';
import pg from 'pg';
import { type LocalServer, startNats, startPostgres, startRedis } from '@wagewright/local-servers';

export const serverNames = ['Postgres', 'NATS', 'Redis'] as const;
export type ServerName = (typeof serverNames)[number];

/** Real servers on loopback that can be stopped, and come back at the same address. */
export class TrialServers {
  private readonly pool: pg.Pool;

  private constructor(
    private readonly dataFolder: string,
    private readonly servers: Record<ServerName, LocalServer>,
  ) {
    this.pool = new pg.Pool({ connectionString: servers.Postgres.url, max: 2 });
    // They are stopped on purpose.
    this.pool.on('error', () => undefined);
  }

  static async start(): Promise<TrialServers> {
    const dataFolder = await mkdtemp(path.join(tmpdir(), 'wagewright-trial-'));
    const [Postgres, NATS, Redis] = [await startPostgres({ dataFolder }), await startNats(), await startRedis()];
    return new TrialServers(dataFolder, { Postgres, NATS, Redis });
  }

  get environment(): Record<'DATABASE_URL' | 'NATS_URL' | 'REDIS_URL', string> {
    const { servers } = this;
    return { DATABASE_URL: servers.Postgres.url, NATS_URL: servers.NATS.url, REDIS_URL: servers.Redis.url };
  }

  async rows<Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> {
    return (await this.pool.query<Row>(text, values)).rows;
  }

  /** Whoever writes to the table during the work has to wait. The work may restart Postgres. */
  async withWritesHeld(table: string, work: () => Promise<void>): Promise<void> {
    const connection = (await this.pool.connect()).on('error', () => undefined);
    try {
      await connection.query(`BEGIN; LOCK TABLE ${table} IN SHARE MODE`);
      await work();
    } finally {
      connection.release(true);
    }
  }

  halt(name: ServerName): Promise<void> {
    return this.servers[name].stop();
  }

  /** Postgres keeps its data, and Redis does not. */
  async bringBack(name: ServerName): Promise<void> {
    const formerUrl = this.servers[name].url;
    const choosePort = (): Promise<number> => Promise.resolve(Number(new URL(formerUrl).port));
    if (name === 'Postgres') this.servers[name] = await startPostgres({ dataFolder: this.dataFolder, choosePort });
    else this.servers[name] = await (name === 'NATS' ? startNats : startRedis)({ formerUrl });
  }

  async wipeRedis(): Promise<void> {
    const redis = new Redis(this.servers.Redis.url).on('error', () => undefined);
    await redis.flushall().finally(() => redis.disconnect());
  }

  async stop(): Promise<void> {
    await this.pool.end();
    for (const name of serverNames) await this.halt(name);
    await rm(this.dataFolder, { recursive: true, force: true });
  }
}
