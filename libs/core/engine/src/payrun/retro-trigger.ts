import { Instant } from '@wagewright/values';
import type { ReadObserver } from '../case-values/field-reader';
import type { Entry, Timeline } from '../case-values/timeline';
import { fromTicks, type PreviousRun } from '../model';
import type { JobRun } from './job-run';

/** Watches which fields an employee's rules read, and finds the earliest start that earlier jobs did not pay by. */
export class RetroTrigger implements ReadObserver {
  private readonly timelines = new Set<Timeline>();

  constructor(
    private readonly run: JobRun,
    private readonly previousRun: PreviousRun,
  ) {}

  periodRead(timeline: Timeline): void {
    this.timelines.add(timeline);
  }

  earliestStart(): Instant | null {
    const lastLook = fromTicks(this.previousRun.evaluationDate);
    let earliest: Instant | null = null;
    for (const { effective } of this.timelines) {
      for (const entry of effective) {
        if (!entry.start || !(this.isNew(entry, lastLook) || this.hadNotStarted(entry.start, lastLook))) continue;
        earliest = Instant.min(earliest ?? entry.start, entry.start);
      }
    }
    return earliest;
  }

  /** Clients set `created`, so a value can claim to be older than the last job and still be new to it. */
  private isNew({ created, row }: Entry, lastLook: Instant): boolean {
    if (!created.isBefore(lastLook) || row.revision > this.previousRun.caseRevision) return true;
    const cancelled = row.cancellationDate === null ? null : fromTicks(row.cancellationDate);
    return cancelled !== null && !cancelled.isBefore(lastLook) && !cancelled.isAfter(this.run.task.evaluationDate);
  }

  /** A legal job leaves out what starts after its evaluation date, even inside its period. */
  private hadNotStarted(start: Instant, lastLook: Instant): boolean {
    const { periodStart } = this.previousRun;
    if (this.run.job.forecast !== null || periodStart === undefined || !start.isAfter(lastLook)) return false;
    return !start.isAfter(this.run.task.calendars.job.calendar.periodAt(fromTicks(periodStart)).end);
  }
}
