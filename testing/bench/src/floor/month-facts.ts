import type { FieldName } from '@wagewright/workload';
import { halfUp, RATE, unitsOf } from './whole-numbers';

/** Days are numbered from the start of the calendar. */
export interface Month {
  readonly firstDay: number;
  readonly dayCount: number;
}

export interface Entry {
  readonly value: string;
  readonly startDay: number;
}

/** Each field's values, newest first. In this workload they have no end. */
export type Entries = Partial<Record<FieldName, Entry[]>>;

const MILLIONTHS_PER_CENT = 10_000;

export function textOf(entries: readonly Entry[] | undefined): string {
  return entries?.[0]?.value ?? '';
}

export function centsOf(entries: readonly Entry[] | undefined): number {
  return unitsOf(textOf(entries), 100);
}

export function rateOf(entries: readonly Entry[] | undefined): number {
  return unitsOf(textOf(entries), RATE);
}

export function yearOf(entries: readonly Entry[] | undefined): number {
  return Number(textOf(entries).slice(0, 4));
}

/** In hundredths. */
export function totalIn({ firstDay, dayCount }: Month, entries: readonly Entry[] = []): number {
  let total = 0;
  for (const { value, startDay } of entries) {
    if (startDay >= firstDay && startDay < firstDay + dayCount) total += unitsOf(value, 100);
  }
  return total;
}

/** The entry in force on a day, and the first day on which a newer one takes over. */
function inForceOn(day: number, entries: readonly Entry[], endDay: number): [value: string, until: number] {
  let until = endDay;
  for (const { value, startDay } of entries) {
    if (startDay <= day) return [value, until];
    until = Math.min(until, startDay);
  }
  return ['0', until];
}

/** What `atLevel` gives for one cent. */
export const LEVELLED_CENT = MILLIONTHS_PER_CENT * 100;

/** A monthly amount times the employment level, stretch by stretch. Each prorated part has 6 decimals. */
export function atLevel(
  { firstDay, dayCount }: Month,
  amounts: readonly Entry[] = [],
  levels: readonly Entry[] = [],
): number {
  const endDay = firstDay + dayCount;
  let total = 0;
  for (let day = firstDay; day < endDay;) {
    const [amount, amountUntil] = inForceOn(day, amounts, endDay);
    const [level, until] = inForceOn(day, levels, amountUntil);
    total += halfUp(unitsOf(amount, 100) * MILLIONTHS_PER_CENT * (until - day), dayCount) * unitsOf(level, 100);
    day = until;
  }
  return total;
}
