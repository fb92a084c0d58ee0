import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Database, type Session } from '@wagewright/database';
import { continueTrace, Dependencies, Log } from '@wagewright/platform';
import { type JobStep, JobSteps } from './job-steps';

const INTERVAL_MS = 5000;

/** What is left to do of a job whose start function has run. */
export async function remainingSteps(session: Session, jobId: number): Promise<JobStep[]> {
  const batches = await session.prisma.jobBatch.findMany({
    where: { jobId, summary: null },
    select: { position: true },
    orderBy: { position: 'asc' },
  });
  return batches.length === 0
    ? [{ kind: 'finish', jobId }]
    : batches.map(({ position }) => ({ kind: 'batch', jobId, position }));
}

/** Queues whatever Postgres says is unfinished, in case the queue has lost it. Steps that it still has are not added twice. */
@Injectable()
export class Reconciler implements OnApplicationBootstrap, OnModuleDestroy {
  private timer: NodeJS.Timeout | undefined;
  private round: Promise<void> = Promise.resolve();

  constructor(
    private readonly database: Database,
    private readonly steps: JobSteps,
    private readonly log: Log,
    private readonly dependencies: Dependencies,
  ) {}

  onApplicationBootstrap(): void {
    const runRound = (): void => {
      this.round = this.round
        .then(() => this.requeue())
        .catch((error: unknown) => this.log.fault('Unfinished jobs could not be requeued', error));
    };
    runRound();
    this.timer = setInterval(runRound, INTERVAL_MS);
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.round;
  }

  private async requeue(): Promise<void> {
    if (this.dependencies.isAway('Postgres') || this.dependencies.isAway('Redis')) return;
    const { jobInput, jobSequence } = this.database.prisma;
    const unfinished = await jobInput.findMany({
      where: { job: { jobEnd: null } },
      select: { jobId: true, isStarted: true, traceParent: true },
    });
    for (const { jobId, isStarted, traceParent } of unfinished) {
      const steps: JobStep[] = isStarted ? await remainingSteps(this.database, jobId) : [{ kind: 'start', jobId }];
      await continueTrace({ traceparent: traceParent ?? undefined }, () => this.steps.request(steps));
    }
    const sequences = await jobSequence.findMany({ where: { isFinished: false } });
    await this.steps.request(sequences.map(({ id }) => ({ kind: 'sequence', sequenceId: id })));
  }
}
