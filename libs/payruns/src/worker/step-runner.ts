import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { ApiError } from '@wagewright/contracts';
import { Database } from '@wagewright/database';
import type { WebhookCall, WebhookReply } from '@wagewright/engine';
import { INTERNAL_FAULT, Log, Settings, Turns } from '@wagewright/platform';
import { Sandbox } from '@wagewright/sandbox';
import { TICKS_PER_MILLISECOND } from '@wagewright/values';
import { Calculation, StoppedCalculation } from '../calculation/calculation';
import { findDeletedInputs, type PinnedJob, readPinnedJob } from '../calculation/pinned-job';
import { callOnce } from '../calculation/webhook-replies';
import { abortJob } from '../jobs/job-ending';
import { JobSequences } from '../jobs/job-sequences';
import { type JobStep, JobSteps } from '../jobs/job-steps';
import { remainingSteps } from '../jobs/reconciler';
import { runBatchStep } from './batch-step';
import { runFinishStep } from './finish-step';
import { runStartStep } from './start-step';

type CalculationStep = Exclude<JobStep, { kind: 'sequence' }>;

/** Works off the queue. Any step may arrive twice, or after its job has ended. */
@Injectable()
export class StepRunner implements OnApplicationBootstrap {
  private readonly writes: Turns;
  constructor(
    private readonly database: Database,
    private readonly sandbox: Sandbox,
    private readonly steps: JobSteps,
    private readonly sequences: JobSequences,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {
    this.writes = new Turns(settings.parallelWrites);
  }

  onApplicationBootstrap(): void {
    this.steps.consume(this.settings.workers, (step, isLastAttempt) =>
      this.run(step, isLastAttempt).catch((error: unknown) => {
        this.log.fault('A step failed', error, step);
        // The queue would keep the message, which may hold pay.
        throw new Error('The step failed');
      }),
    );
  }

  private async run(step: JobStep, isLastAttempt: boolean): Promise<void> {
    if (step.kind === 'sequence') return this.sequences.advance(step.sequenceId);
    const job = await readPinnedJob(this.database, step.jobId);
    if (job?.head.jobEnd === null) {
      await this.calculate(step, job).catch((error: unknown) => this.giveUpOrRetry(job, error, isLastAttempt));
    }
    if (!(await this.isRunning(step.jobId))) await this.sequences.advanceAfter(step.jobId);
  }

  private async calculate(step: CalculationStep, job: PinnedJob): Promise<void> {
    const invokeWebhook = (call: WebhookCall): Promise<WebhookReply> =>
      callOnce(this.database, this.settings, job, call);
    const calculation = new Calculation(this.sandbox, this.database, { ...job, invokeWebhook });
    if (step.kind === 'start') {
      if (!job.isStarted) await runStartStep(this.database, job, calculation);
      if (await this.isRunning(step.jobId)) await this.steps.request(await remainingSteps(this.database, step.jobId));
      return;
    }
    if (step.kind === 'batch') {
      const start = performance.now();
      const employeeCount = await runBatchStep(this.database, this.writes, job, calculation, step.position);
      this.logTiming('A batch is done', step, employeeCount, performance.now() - start);
    }
    const ended = await runFinishStep(this.database, job, calculation);
    if (ended?.jobEnd) {
      const milliseconds = Number((ended.jobEnd.ticks - ended.jobStart.ticks) / TICKS_PER_MILLISECOND);
      this.logTiming('A job has ended', { jobId: ended.id }, ended.processedEmployeeCount, milliseconds);
    }
  }

  private logTiming(message: string, subject: object, employeeCount: number, milliseconds: number): void {
    const { logsTiming, workers } = this.settings;
    if (!logsTiming || employeeCount === 0) return;
    const msPerEmployee = Number((milliseconds / employeeCount).toFixed(3));
    this.log.requested(message, { ...subject, workers, employeeCount, ms: Math.round(milliseconds), msPerEmployee });
  }

  private async isRunning(jobId: number): Promise<boolean> {
    return (await this.database.prisma.payrunJob.count({ where: { id: jobId, jobEnd: null } })) > 0;
  }

  /** A rule that had to be stopped ends its job at once: it would use up its limit again for every employee. */
  private async giveUpOrRetry(job: PinnedJob, error: unknown, isLastAttempt: boolean): Promise<void> {
    const jobId = job.head.id;
    // A job that was deleted or aborted meanwhile takes its steps' errors with it.
    if (!(await this.isRunning(jobId))) return;
    const isFinal = error instanceof StoppedCalculation ? !error.isPassing : error instanceof ApiError;
    if (!isFinal && !isLastAttempt) throw error;

    const culprit = error instanceof StoppedCalculation ? error.employee : undefined;
    const reason = await this.reasonOf(job, error);
    const cause = culprit ? { employeeIdentifier: culprit.identifier, message: reason } : reason;
    await this.database.transaction((transaction) => abortJob(transaction, job.tenantId, jobId, cause));
  }

  private async reasonOf(job: PinnedJob, error: unknown): Promise<string> {
    if (error instanceof StoppedCalculation || error instanceof ApiError) return error.message;
    const [deleted] = await findDeletedInputs(this.database, job);
    if (deleted) return `An input was deleted while the job ran, so run it again: ${deleted}`;
    this.log.fault('A job was aborted after repeated faults', error, { jobId: job.head.id });
    return INTERNAL_FAULT;
  }
}
