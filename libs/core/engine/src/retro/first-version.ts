import { Instant, Period } from '@wagewright/values';
import type { ReadObserver } from '../case-values/field-reader';
import type { Timeline } from '../case-values/timeline';
import type { PreviousRun } from '../model';
import type { RetroRequest } from '../payrun/drafts';
import type { Corrections } from './corrections';
import { Recalculation } from './recalculation';
import { unseenBy } from './unseen-values';

/**
 * Retro pay as jobs of engine version 1 calculated it, which explaining and verifying them needs: every period is
 * corrected from the earliest new value of a field that the job's own period has read.
 */
export class FirstVersionRetro implements ReadObserver {
  private readonly timelines = new Set<Timeline>();

  constructor(private readonly previousRun: PreviousRun | null) {}

  periodRead(timeline: Timeline): void {
    this.timelines.add(timeline);
  }

  rawRead(): void {
    // A raw read started no retro pay.
  }

  correct(corrections: Corrections, requests: readonly RetroRequest[]): void {
    const { run, subject } = corrections.setting;
    const { start } = run.period;
    const dates = [...requests.map(({ date }) => date), ...this.changedStarts(corrections)];
    const retroDate = dates.reduce((left, right) => Instant.min(left, right), start);
    if (!retroDate.isBefore(start) || run.job.retroPayMode === 'None') return;

    const { calendar } = run.task.calendars.job;
    if (retroDate.isBefore(corrections.earliestAllowed)) corrections.warnOfLimit();
    const count = Math.max(calendar.periodsBetween(Instant.max(retroDate, corrections.earliestAllowed), start), 0);
    corrections.checkCount(retroDate, count);
    if (count > 0) subject.history.prepareWholeSets(new Period(calendar.periodAt(start, -count).start, run.period.end));
    for (let offset = -count; offset < 0; offset++)
      corrections.keep(new Recalculation(corrections.setting, calendar.periodAt(start, offset)));
  }

  private changedStarts({ setting }: Corrections): Instant[] {
    if (!this.previousRun) return [];
    const isNew = unseenBy(setting.run, this.previousRun);
    return [...this.timelines].flatMap(({ effective }) =>
      effective.flatMap(({ start, row }) => (start && isNew(row) ? start : [])),
    );
  }
}
