import type { OnModuleDestroy } from '@nestjs/common';
import { createPostgresBackend, type Job, type JobsOptions, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import { firstValueFrom, from, timeout } from 'rxjs';
import { Dependencies } from '../health/dependencies';
import type { Log } from '../log';
import { Settings } from '../settings/settings';
import { continueTrace, currentTrace, type TraceCarrier } from '../telemetry/tracing';

export interface WorkItem<Work> {
  /** While an item waits or runs, another with the same key is dropped. */
  readonly key: string;
  readonly work: Work;
  /** From 1; the lowest goes first. */
  readonly priority: number;
}

/** One that throws gets its work again, after a pause that grows. */
export type WorkHandler<Work> = (work: Work) => Promise<void>;

interface Envelope<Work> {
  readonly work: Work;
  readonly trace: TraceCarrier;
}

interface Closable {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(): Promise<void>;
}

interface Producer extends Closable {
  addBulk(jobs: { name: string; data: unknown; opts: JobsOptions }[]): Promise<unknown>;
}

type Delivery = Pick<Job<unknown>, 'data'>;

const ATTEMPTS = 12;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 8000;
const ADD_TIMEOUT_MS = 5000;
const REPEATED_ERROR_PAUSE_MS = 10_000;
/** The work of a dead process goes to another once its lock has run out. Handlers bound how often, since only they can say why. */
const WORKER_OPTIONS = {
  lockDuration: 10_000,
  stalledInterval: 2500,
  maxStalledCount: ATTEMPTS,
  settings: {
    backoffStrategy: (attemptsMade: number) => Math.min(FIRST_PAUSE_MS * 2 ** (attemptsMade - 1), LONGEST_PAUSE_MS),
  },
};
const MAX_PRIORITY = 2 ** 21 - 1;
const JOB_OPTIONS: JobsOptions = {
  attempts: ATTEMPTS,
  backoff: { type: 'custom' },
  removeOnComplete: true,
  removeOnFail: true,
};

/**
 * BullMQ on Redis or, without one, on Postgres. It may repeat or lose work, so handlers are idempotent and
 * Postgres says what is left to do.
 */
export class WorkQueue<Work> implements OnModuleDestroy {
  private readonly redis: Redis | null;
  private readonly producer: Producer;
  private readonly consumers: Closable[] = [];
  private isClosed = false;
  private lastError = { message: '', logged: 0 };

  constructor(
    private readonly name: string,
    private readonly settings: Pick<Settings, 'redis' | 'databaseUrl'>,
    private readonly log: Log,
    dependencies: Dependencies,
  ) {
    const { redis } = settings;
    const connection =
      redis && new Redis(redis.url, { maxRetriesPerRequest: null, tls: redis.tls ?? undefined, keepAlive: 10_000 });
    this.redis = connection;
    // While there is no connection, a command would wait for one.
    if (connection)
      dependencies.watch('Redis', () =>
        connection.status === 'reconnecting' ? Promise.reject(new Error(this.lastError.message)) : connection.ping(),
      );
    this.producer = this.redis
      ? new Queue(name, { connection: this.redis })
      : new Queue(name, { connection: this.postgresConnection() }, createPostgresBackend);
    this.logErrorsOf(this.producer);
  }

  async add(items: readonly WorkItem<Work>[]): Promise<void> {
    if (items.length === 0) return;
    const jobs = items.map(({ key, work, priority }) => ({
      name: this.name,
      data: { work, trace: currentTrace() } satisfies Envelope<Work>,
      opts: { ...JOB_OPTIONS, jobId: key, priority: Math.min(priority, MAX_PRIORITY) },
    }));
    await firstValueFrom(from(this.producer.addBulk(jobs)).pipe(timeout(ADD_TIMEOUT_MS)));
  }

  consume(concurrency: number, handle: WorkHandler<Work>): void {
    const run = (job: Delivery): Promise<void> => {
      const { work, trace } = job.data as Envelope<Work>;
      return continueTrace(trace, () => handle(work));
    };
    const options = { ...WORKER_OPTIONS, concurrency };
    const consumer: Closable = this.redis
      ? new Worker(this.name, run, { ...options, connection: this.redis })
      : new Worker(this.name, run, { ...options, connection: this.postgresConnection() }, createPostgresBackend);
    this.logErrorsOf(consumer);
    this.consumers.push(consumer);
  }

  /** Lets running work end first. */
  async onModuleDestroy(): Promise<void> {
    await Promise.all(this.consumers.map((consumer) => consumer.close()));
    await this.producer.close();
    this.isClosed = true;
    this.redis?.disconnect();
  }

  private postgresConnection(): { connectionString: string; migrate: boolean; max: number } {
    return { connectionString: this.settings.databaseUrl, migrate: true, max: 4 };
  }

  private logErrorsOf(source: Closable): void {
    source.on('error', (error) => {
      const { message, logged } = this.lastError;
      if (this.isClosed || (message === error.message && Date.now() - logged < REPEATED_ERROR_PAUSE_MS)) return;
      this.lastError = { message: error.message, logged: Date.now() };
      this.log.fault('The queue reported an error', error, { queue: this.name });
    });
  }
}
