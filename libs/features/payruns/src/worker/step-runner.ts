import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { ApiError } from '@wagewright/contracts';
import { Database, isTransientError } from '@wagewright/database';
import type { WebhookCall, WebhookReply } from '@wagewright/engine';
import { inSpan, INTERNAL_FAULT, Log, Settings, SpanKind } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';
import { Semaphore } from '@wagewright/utilities';
import { Calculation, StoppedCalculation } from '../calculation/calculation';
import { findDeletedInputs, type PinnedJob, readPinnedJob } from '../calculation/pinned-job';
import { callOnce } from '../calculation/webhook-replies';
import { type AbortCause, abortJob } from '../jobs/job-ending';
import { JobSequences } from '../jobs/job-sequences';
import { type JobStep, JobSteps } from '../jobs/job-steps';
import { remainingSteps } from '../jobs/reconciler';
import {
  beginAttempt,
  type CalculationStep,
  describeGivingUp,
  MOST_ATTEMPTS,
  MOST_ATTEMPTS_AT_FAULT,
} from './attempts';
import { runBatchStep } from './batch-step';
import { runFinishStep } from './finish-step';
import { runStartStep } from './start-step';
import { WorkerMetrics } from './worker-metrics';

function isTransient(error: unknown): boolean {
  return error instanceof StoppedCalculation ? error.isTransient : isTransientError(error);
}

/** Works off the queue. Any step may arrive twice, or after its job has ended. */
@Injectable()
export class StepRunner implements OnApplicationBootstrap {
  private readonly writes: Semaphore;

  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly steps: JobSteps,
    private readonly sequences: JobSequences,
    private readonly settings: Settings,
    private readonly metrics: WorkerMetrics,
    private readonly log: Log,
  ) {
    this.writes = new Semaphore(settings.parallelWrites);
  }

  onApplicationBootstrap(): void {
    this.steps.consume(this.settings.workers, (step) => {
      const attributes = Object.fromEntries(
        Object.entries(step).map(([name, value]) => [`wagewright.step.${name}`, value]),
      );
      return inSpan(`payrun ${step.kind}`, { kind: SpanKind.CONSUMER, attributes }, () =>
        this.run(step).catch((error: unknown) => {
          this.metrics.stepFailed(step.kind, isTransient(error));
          this.log.fault('A step failed', error, step);
          // The queue would keep the message, which may hold pay.
          throw new Error('The step failed');
        }),
      );
    });
  }

  private async run(step: JobStep): Promise<void> {
    if (step.kind === 'sequence') return this.sequences.advance(step.sequenceId);
    const job = await readPinnedJob(this.database, step.jobId);
    if (job?.head.jobEnd === null) await this.attempt(step, job);
    if (await this.isRunning(step.jobId)) await this.requestNext(step);
    else await this.sequences.advanceAfter(step.jobId);
  }

  private async attempt(step: CalculationStep, job: PinnedJob): Promise<void> {
    const attempt = await beginAttempt(this.database, step, job);
    if (attempt === null) return;
    if (attempt > MOST_ATTEMPTS) return this.abort(job, await describeGivingUp(this.database, step));
    await this.calculate(step, job).catch((error: unknown) => this.giveUpOrRetry(job, error, attempt));
  }

  private async calculate(step: CalculationStep, job: PinnedJob): Promise<void> {
    const invokeWebhook = (call: WebhookCall): Promise<WebhookReply> =>
      callOnce(this.database, this.settings, job, call);
    const calculation = new Calculation(this.sandbox, this.database, { ...job, invokeWebhook });
    if (step.kind !== 'batch') {
      const runStep = step.kind === 'start' ? runStartStep : runFinishStep;
      return this.metrics.jobEnded(await runStep(this.database, job, calculation));
    }
    const start = performance.now();
    const employeeCount = await runBatchStep(this.database, this.writes, job, calculation, step.position);
    this.metrics.batchDone(step, employeeCount, performance.now() - start);
  }

  /** The start queues the batches, and the last batch the end. */
  private async requestNext({ kind, jobId }: CalculationStep): Promise<void> {
    if (kind === 'finish') return;
    const steps = await remainingSteps(this.database, jobId);
    if (kind === 'start' || steps[0]?.kind === 'finish') await this.steps.request(steps);
  }

  private async isRunning(jobId: number): Promise<boolean> {
    return (await this.database.prisma.payrunJob.count({ where: { id: jobId, jobEnd: null } })) > 0;
  }

  /** A rule that had to be stopped ends its job at once: it would use up its limit again for every employee. */
  private async giveUpOrRetry(job: PinnedJob, error: unknown, attempt: number): Promise<void> {
    if (isTransient(error)) throw error;
    // A job that was deleted or aborted meanwhile takes its steps' errors with it.
    if (!(await this.isRunning(job.head.id))) return;
    const isFinal = error instanceof StoppedCalculation || error instanceof ApiError;
    if (!isFinal && attempt < MOST_ATTEMPTS_AT_FAULT) throw error;

    const culprit = error instanceof StoppedCalculation ? error.employee : undefined;
    const reason = await this.reasonOf(job, error);
    await this.abort(job, culprit ? { employeeIdentifier: culprit.identifier, message: reason } : reason);
  }

  private async abort({ tenantId, head }: PinnedJob, cause: AbortCause): Promise<void> {
    this.metrics.jobEnded(
      await this.database.transaction((transaction) => abortJob(transaction, tenantId, head.id, cause)),
    );
  }

  private async reasonOf(job: PinnedJob, error: unknown): Promise<string> {
    if (error instanceof StoppedCalculation || error instanceof ApiError) return error.message;
    const [deleted] = await findDeletedInputs(this.database, job);
    if (deleted) return `An input was deleted while the job ran, so run it again: ${deleted}`;
    this.log.fault('A job was aborted after repeated faults', error, { jobId: job.head.id });
    return INTERNAL_FAULT;
  }
}
