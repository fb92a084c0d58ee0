import { AsyncLocalStorage } from 'node:async_hooks';
import { hash } from 'node:crypto';
import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { type Cell, copyRows } from './copy';
import { type Prisma, PrismaClient } from './generated/client';
import { type Sql, sql } from './sql';

/**
 * A way to the database. Prisma serves typed reads and writes. SQL serves what Prisma cannot: filters chosen at run
 * time, and JSON whose numbers must stay exact. Postgres's bigint and numeric arrive as text there.
 */
export interface Session {
  readonly prisma: Prisma.TransactionClient;
  /** With a name, the connection keeps the statement and may keep its plan. */
  rows<Row extends object>(query: Sql, name?: string): Promise<Row[]>;
}

/** For many small queries of a fixed few texts, which take longer to plan than to run. */
export function withPreparedStatements(session: Session): Session {
  return { prisma: session.prisma, rows: (query) => session.rows(query, hash('sha1', query.text)) };
}

export interface Transaction extends Session {
  copy(table: Sql, columns: readonly string[], rows: Iterable<readonly Cell[]>): Promise<void>;
}

const POOL_SIZE = 16;
const KEEP_ALIVE_MS = 10_000;
const CONNECT_TIMEOUT_MS = 60_000;

export interface Timeouts {
  /** 0 is no limit. */
  readonly statementTimeoutMs: number;
  readonly transactionTimeoutMs: number;
}

const USUAL_TIMEOUTS: Timeouts = { statementTimeoutMs: 0, transactionTimeoutMs: 30 * 60_000 };

const openingTransaction = new AsyncLocalStorage<{ client?: pg.PoolClient }>();

type ConnectCallback = Parameters<pg.Pool['connect']>[0];

/** Notes which connection Prisma takes for a transaction, so that SQL and COPY can join it. */
class SharedPool extends pg.Pool {
  override connect(): Promise<pg.PoolClient>;
  override connect(callback: ConnectCallback): undefined;
  override connect(callback?: ConnectCallback): Promise<pg.PoolClient> | undefined {
    if (!callback) return this.connectAndNote();
    super.connect(callback);
    return undefined;
  }

  private async connectAndNote(): Promise<pg.PoolClient> {
    const opening = openingTransaction.getStore();
    const client = await super.connect();
    if (opening) opening.client ??= client;
    return client;
  }
}

async function queryRows<Row extends object>(
  client: pg.Pool | pg.PoolClient,
  query: Sql,
  name?: string,
): Promise<Row[]> {
  return (await client.query({ name, text: query.text, values: query.values })).rows as Row[];
}

/** Makes Postgres end a short transaction whose process has frozen, and with it its locks. Version 17 brought the second setting. */
export async function endIfAbandoned(transaction: Transaction): Promise<void> {
  await transaction.rows(sql`
    SELECT set_config('idle_in_transaction_session_timeout', '20s', true),
      CASE WHEN current_setting('transaction_timeout', true) IS NOT NULL THEN set_config('transaction_timeout', '5min', true) END`);
}

export class Database implements Session {
  readonly prisma: PrismaClient;
  private readonly pool: SharedPool;

  constructor(
    url: string,
    onIdleError: (error: Error) => void,
    private readonly timeouts = USUAL_TIMEOUTS,
  ) {
    // Our queries are short: compiling them costs more than it saves.
    const options = `-c jit=off -c statement_timeout=${timeouts.statementTimeoutMs}`;
    this.pool = new SharedPool({
      connectionString: url,
      max: POOL_SIZE,
      keepAlive: true,
      keepAliveInitialDelayMillis: KEEP_ALIVE_MS,
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      options,
    });
    // The pool counts as ended before its connections have closed, and the server may stop in between.
    this.pool.on('error', (error) => {
      if (!this.pool.ending) onIdleError(error);
    });
    // Between two statements of a transaction nobody else listens, and an unheard error would end the process.
    this.pool.on('connect', (client) => client.on('error', () => undefined));
    this.prisma = new PrismaClient({ adapter: new PrismaPg(this.pool) });
  }

  rows<Row extends object>(query: Sql, name?: string): Promise<Row[]> {
    return queryRows(this.pool, query, name);
  }

  transaction<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return this.run('ReadCommitted', work);
  }

  /** For reads that must all see the database as it was at one moment. */
  snapshot<Result>(work: (session: Session) => Promise<Result>): Promise<Result> {
    return this.run('RepeatableRead', work);
  }

  async close(): Promise<void> {
    await this.prisma.$disconnect();
    await this.pool.end();
  }

  private run<Result>(
    isolationLevel: Prisma.TransactionIsolationLevel,
    work: (transaction: Transaction) => Promise<Result>,
  ): Promise<Result> {
    const opening: { client?: pg.PoolClient } = {};
    let isOpen = true;
    const connection = (): pg.PoolClient => {
      // After its end the connection belongs to someone else.
      if (!isOpen || !opening.client) throw new Error('The transaction is not open');
      return opening.client;
    };
    const join = (prisma: Prisma.TransactionClient): Promise<Result> =>
      work({
        prisma,
        rows: (query, name) => queryRows(connection(), query, name),
        copy: (table, columns, rows) => copyRows(connection(), table, columns, rows),
      });
    const { transactionTimeoutMs } = this.timeouts;
    const deadline = setTimeout(() => (isOpen = false), transactionTimeoutMs);
    const options = { isolationLevel, maxWait: CONNECT_TIMEOUT_MS, timeout: 2 * transactionTimeoutMs };
    return openingTransaction
      .run(opening, () => this.prisma.$transaction(join, options))
      .finally(() => {
        isOpen = false;
        clearTimeout(deadline);
      });
  }
}
