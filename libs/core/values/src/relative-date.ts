import { Instant } from './instant';

/** Reads `today`, `nextmonth`, `offset:+7d` and their like, from the midnight before `now`. Other text gives null. */
export function relativeDate(now: Instant, text: string | null): Instant | null {
  const word = text?.trim().toLowerCase() ?? '';
  const today = now.startOfDay();
  const dayOffset = ['yesterday', 'today', 'tomorrow'].indexOf(word);
  if (dayOffset >= 0) return today.addDays(dayOffset - 1);

  const [, direction, span] = /^(previous|next)?(month|year)$/.exec(word) ?? [];
  const step = Number(direction === 'next') - Number(direction === 'previous');
  if (span)
    return span === 'year' ? Instant.of(now.year + step, 1, 1) : Instant.of(now.year, now.month, 1).addMonths(step);

  const [, count, unit] = /^offset:([+-]?\d{1,6})([dwmy])$/.exec(word) ?? [];
  if (unit === 'd' || unit === 'w') return today.addDays(Number(count) * (unit === 'w' ? 7 : 1));
  return unit ? today.addMonths(Number(count) * (unit === 'y' ? 12 : 1)) : null;
}
