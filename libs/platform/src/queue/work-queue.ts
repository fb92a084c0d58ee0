import type { OnModuleDestroy } from '@nestjs/common';
import { createPostgresBackend, type Job, type JobsOptions, Queue, Worker } from 'bullmq';
import { Redis } from 'ioredis';
import type { Log } from '../log';
import { Settings } from '../settings/settings';

export interface WorkItem<Work> {
  /** While an item waits or runs, another with the same key is dropped. */
  readonly key: string;
  readonly work: Work;
  /** From 1; the lowest goes first. */
  readonly priority: number;
}

export type WorkHandler<Work> = (work: Work, isLastAttempt: boolean) => Promise<void>;

interface Closable {
  on(event: 'error', listener: (error: Error) => void): unknown;
  close(): Promise<void>;
}

interface Producer extends Closable {
  addBulk(jobs: { name: string; data: unknown; opts: JobsOptions }[]): Promise<unknown>;
}

type Delivery = Pick<Job<unknown>, 'data' | 'attemptsMade'>;

const ATTEMPTS = 3;
const MAX_PRIORITY = 2 ** 21 - 1;
const JOB_OPTIONS: JobsOptions = {
  attempts: ATTEMPTS,
  backoff: { type: 'exponential', delay: 500 },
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

  constructor(
    private readonly name: string,
    private readonly settings: Pick<Settings, 'redisUrl' | 'databaseUrl'>,
    private readonly log: Log,
  ) {
    this.redis = settings.redisUrl === null ? null : new Redis(settings.redisUrl, { maxRetriesPerRequest: null });
    this.producer = this.redis
      ? new Queue(name, { connection: this.redis })
      : new Queue(name, { connection: this.postgresConnection() }, createPostgresBackend);
    this.logErrorsOf(this.producer);
  }

  async add(items: readonly WorkItem<Work>[]): Promise<void> {
    if (items.length === 0) return;
    const jobs = items.map(({ key, work, priority }) => ({
      name: this.name,
      data: work,
      opts: { ...JOB_OPTIONS, jobId: key, priority: Math.min(priority, MAX_PRIORITY) },
    }));
    await this.producer.addBulk(jobs);
  }

  consume(concurrency: number, handle: WorkHandler<Work>): void {
    const run = (job: Delivery): Promise<void> => handle(job.data as Work, job.attemptsMade + 1 >= ATTEMPTS);
    const consumer: Closable = this.redis
      ? new Worker(this.name, run, { connection: this.redis, concurrency })
      : new Worker(this.name, run, { connection: this.postgresConnection(), concurrency }, createPostgresBackend);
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
      if (!this.isClosed) this.log.fault('The queue reported an error', error, { queue: this.name });
    });
  }
}
