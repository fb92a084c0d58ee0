import { Instant, Period, type TimeType } from '@wagewright/values';
import type { Entry } from '../case-values/entry';
import { applyOperations, isSameValue } from '../case-values/operations';
import { cutAtBoundaries, splitIntoStretches } from '../case-values/stretches';
import { newestFirst, type Timeline, type Timelines } from '../case-values/timeline';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import type { CaseValueRow } from '../model';

/** With more new values than this, all that follows the earliest counts as changed, which is only slower. */
const MOST_COMPARED_VALUES = 50;

/** The parts of a window in which two states of a field have different values. */
function differingSpans(before: readonly Entry[], after: readonly Entry[], window: Period): Period[] {
  const [old, now] = [before, after].map((entries) => splitIntoStretches(applyOperations(entries), window));
  const boundaries = [...(old ?? []), ...(now ?? [])].map(({ period }) => period);
  return cutAtBoundaries(window, boundaries).filter((part) => {
    const [was, is] = [old, now].map((stretches) => stretches?.find(({ period }) => period.covers(part)));
    return !isSameValue(was?.entry.row.value ?? null, is?.entry.row.value ?? null);
  });
}

/** Each new value is compared on its own, since a job in between may have paid by one that a later one undid. */
function changedSpans({ entered }: Timeline, news: readonly Entry[], timeType: TimeType, until: Instant): Period[] {
  if (timeType === 'Moment') return news.map(({ span }) => new Period(span.start, span.start));
  if (timeType === 'Timeless' || news.length > MOST_COMPARED_VALUES)
    return news.map(({ span }) => new Period(span.start, until));
  let state = entered.filter((entry) => !news.includes(entry));
  return news
    .toSorted((left, right) => left.row.revision - right.row.revision || left.row.id - right.row.id)
    .flatMap((entry) => {
      const before = state;
      state = [...before, entry].sort(newestFirst);
      return differingSpans(before, state, new Period(entry.span.start, until));
    });
}

/** Where, before the job's period, an employee's facts differ from those that earlier jobs paid by. No rule has a say. */
export class ValueChanges {
  readonly earliest: Instant | null = null;
  private readonly byTimeline = new Map<Timeline, { readonly spans: Period[]; readonly timeType: TimeType }>();

  constructor(
    owners: readonly Timelines[],
    /** Whether the earlier jobs did not know a value. */
    readonly isNew: (row: CaseValueRow) => boolean,
    payroll: DerivedPayroll,
    periodStart: Instant,
  ) {
    for (const owner of owners) {
      for (const timeline of owner.all()) {
        // A value without a start would otherwise reach back into every period that was ever paid.
        const news = timeline.entered.filter(({ start, row }) => start?.isBefore(periodStart) && isNew(row));
        if (news.length === 0) continue;
        const timeType = payroll.fields.find(timeline.fieldName)?.timeType ?? 'Timeless';
        const spans = changedSpans(timeline, news, timeType, periodStart.addTicks(-1n));
        if (spans.length > 0) this.byTimeline.set(timeline, { spans, timeType });
        for (const { start } of spans) this.earliest = Instant.min(this.earliest ?? start, start);
      }
    }
  }

  touchAnyIn(period: Period): boolean {
    return [...this.byTimeline.keys()].some((timeline) => this.touch(timeline, period));
  }

  touch(timeline: Timeline, period: Period): boolean {
    return this.byTimeline.get(timeline)?.spans.some((span) => span.intersect(period)) ?? false;
  }

  /** A raw read of a Moment field finds the latest value up to the moment. Without a moment it lists all values. */
  touchRaw(timeline: Timeline, moment: Instant | null): boolean {
    const change = this.byTimeline.get(timeline);
    if (!change || moment === null) return change !== undefined;
    return this.touch(timeline, new Period(change.timeType === 'Moment' ? Instant.minValue : moment, moment));
  }
}
