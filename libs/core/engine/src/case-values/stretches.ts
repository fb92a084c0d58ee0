import { Instant, Period, type TimeType } from '@wagewright/values';
import type { Entry } from './entry';

/** The part of a period in which one entry is in force. */
export interface Stretch {
  readonly period: Period;
  readonly entry: Entry;
}

/** Lets each entry, newest first, take what it covers and no newer one has taken. Ordered by start. */
export function splitIntoStretches(entries: readonly Entry[], period: Period): Stretch[] {
  const [newest] = entries;
  if (newest?.covers(period)) return [{ period, entry: newest }];

  const stretches: Stretch[] = [];
  let gaps = [period];
  for (const entry of entries) {
    if (gaps.length === 0) break;
    if (!entry.overlaps(period)) continue;
    const remaining: Period[] = [];
    for (const gap of gaps) {
      if (!entry.overlaps(gap)) {
        remaining.push(gap);
        continue;
      }
      const start = Instant.max(gap.start, entry.start ?? gap.start);
      const end = Instant.min(gap.end, entry.coversUntil ?? gap.end);
      const isWholeGap = start === gap.start && end === gap.end;
      stretches.push({ period: isWholeGap ? gap : new Period(start, end), entry });
      if (start !== gap.start) remaining.push(new Period(gap.start, start.addTicks(-1n)));
      if (end !== gap.end) remaining.push(new Period(end.addTicks(1n), gap.end));
    }
    gaps = remaining;
  }
  return stretches.sort((left, right) => left.period.start.compare(right.period.start));
}

/** Cuts a period wherever one of the given parts of it starts or ends. */
export function cutAtBoundaries(period: Period, parts: readonly Period[]): Period[] {
  const starts = new Set<bigint>();
  for (const { start, end } of parts) {
    if (start.isAfter(period.start)) starts.add(start.ticks);
    if (end.isBefore(period.end)) starts.add(end.ticks + 1n);
  }
  if (starts.size === 0) return [period];

  const pieces: Period[] = [];
  let { start } = period;
  for (const ticks of [...starts].sort((left, right) => Number(left - right))) {
    pieces.push(new Period(start, Instant.fromTicks(ticks - 1n)));
    start = Instant.fromTicks(ticks);
  }
  return [...pieces, new Period(start, period.end)];
}

/** The entry in force at a moment, of entries that come newest first. */
export function entryAt(entries: readonly Entry[], timeType: TimeType, moment: Instant): Entry | undefined {
  if (timeType === 'Timeless') return entries[0];
  if (timeType !== 'Moment') return entries.find((entry) => holdsAt(entry, moment));

  let latest: Entry | undefined;
  for (const entry of entries) {
    if (entry.start === null || entry.start.isAfter(moment)) continue;
    if (!latest?.start || entry.start.isAfter(latest.start)) latest = entry;
  }
  return latest;
}

/** An end with a time of day counts to the tick here, since time records are read this way. */
function holdsAt({ start, coversUntil, end }: Entry, moment: Instant): boolean {
  if (start?.isAfter(moment)) return false;
  if (coversUntil === null || end === null) return true;
  return !moment.isAfter(end.ticksOfDay === 0n ? coversUntil : end);
}
