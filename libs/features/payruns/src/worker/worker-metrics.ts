import { Injectable } from '@nestjs/common';
import type { PayrunJobHead } from '@wagewright/contracts';
import { durationHistogram, Log, meter, Settings } from '@wagewright/platform';
import { TICKS_PER_MILLISECOND } from '@wagewright/values';

/** What a worker tells of its work, as metrics and, if asked for, in its log. */
@Injectable()
export class WorkerMetrics {
  private readonly employees = meter().createCounter('wagewright.employees.calculated', {
    description: 'Employees whose batch was calculated',
  });
  private readonly failures = meter().createCounter('wagewright.step.failures', {
    description: 'Attempts at a step that failed',
  });
  private readonly batchDurations = durationHistogram(
    'wagewright.batch.duration',
    'Loading, calculating and writing a batch',
  );
  private readonly jobDurations = durationHistogram(
    'wagewright.job.duration',
    'Jobs that a worker has ended, by their status',
  );

  constructor(
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  batchDone(step: object, employeeCount: number, milliseconds: number): void {
    if (employeeCount === 0) return;
    this.employees.add(employeeCount);
    this.batchDurations.record(milliseconds / 1000);
    this.logTiming('A batch is done', step, employeeCount, milliseconds);
  }

  jobEnded(job: PayrunJobHead | undefined): void {
    if (!job?.jobEnd) return;
    const milliseconds = Number((job.jobEnd.ticks - job.jobStart.ticks) / TICKS_PER_MILLISECOND);
    this.jobDurations.record(milliseconds / 1000, { status: job.jobStatus });
    this.logTiming('A job has ended', { jobId: job.id }, job.processedEmployeeCount, milliseconds);
  }

  stepFailed(step: string, isTransient: boolean): void {
    this.failures.add(1, { step, passing: isTransient });
  }

  private logTiming(message: string, subject: object, employeeCount: number, milliseconds: number): void {
    const { logsTiming, workers } = this.settings;
    if (!logsTiming || employeeCount === 0) return;
    const msPerEmployee = Number((milliseconds / employeeCount).toFixed(3));
    this.log.requested(message, { ...subject, workers, employeeCount, ms: Math.round(milliseconds), msPerEmployee });
  }
}
