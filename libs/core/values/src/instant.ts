import { type CivilDate, civilDateOf, dayNumberOf, daysInMonth, weekdayOf } from './civil-date';
import { OverflowError, quote, ValueError } from './value-error';

export const TICKS_PER_MILLISECOND = 10_000n;
export const TICKS_PER_SECOND = 10_000_000n;
export const TICKS_PER_MINUTE = 60n * TICKS_PER_SECOND;
export const TICKS_PER_HOUR = 60n * TICKS_PER_MINUTE;
export const TICKS_PER_DAY = 24n * TICKS_PER_HOUR;

const MAX_TICKS = BigInt(dayNumberOf(10_000, 1, 1)) * TICKS_PER_DAY - 1n;
const UNIX_EPOCH_TICKS = BigInt(dayNumberOf(1970, 1, 1)) * TICKS_PER_DAY;
const FRACTION_DIGITS = 7;
const ISO_DATE = String.raw`(\d{4})-(\d\d)-(\d\d)`;
const ISO_TIME = String.raw`(\d\d):(\d\d)(?::(\d\d)(?:\.(\d{1,16}))?)?`;
const ISO_ZONE = String.raw`Z|([+-])(\d\d)(?::?(\d\d))?`;
const ISO_TEXT = new RegExp(`^${ISO_DATE}(?:[T ]${ISO_TIME} ?(?:${ISO_ZONE})?)?$`, 'i');

function isBetween(value: number, least: number, most: number): boolean {
  return Number.isInteger(value) && value >= least && value <= most;
}

function pad(value: number | bigint, length: number): string {
  return value.toString().padStart(length, '0');
}

/** A moment in UTC, in ticks of 100 ns since the start of the year 1, like .NET's `DateTime`. */
export class Instant {
  static readonly minValue = new Instant(0n);
  static readonly maxValue = new Instant(MAX_TICKS);

  /** Kept, since dividing a bigint is slow. */
  #dayNumber = -1;

  private constructor(readonly ticks: bigint) {}

  static fromTicks(ticks: bigint): Instant {
    if (ticks < 0n || ticks > MAX_TICKS) throw new OverflowError('The date is outside the years 1 to 9999');
    return new Instant(ticks);
  }

  /** Midnight of the day that lies this many days after 1 January of the year 1. */
  static fromDayNumber(dayNumber: number): Instant {
    return Instant.fromTicks(BigInt(dayNumber) * TICKS_PER_DAY);
  }

  static fromUnixMilliseconds(milliseconds: number): Instant {
    return Instant.fromTicks(UNIX_EPOCH_TICKS + BigInt(milliseconds) * TICKS_PER_MILLISECOND);
  }

  static of(year: number, month: number, day: number, hour = 0, minute = 0, second = 0): Instant {
    if (!isBetween(year, 1, 9999) || !isBetween(month, 1, 12) || !isBetween(day, 1, daysInMonth(year, month))) {
      throw new ValueError(`There is no date ${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`);
    }
    if (!isBetween(hour, 0, 23) || !isBetween(minute, 0, 59) || !isBetween(second, 0, 59)) {
      throw new ValueError(`There is no time ${pad(hour, 2)}:${pad(minute, 2)}:${pad(second, 2)}`);
    }
    const seconds = ((dayNumberOf(year, month, day) * 24 + hour) * 60 + minute) * 60 + second;
    return new Instant(BigInt(seconds) * TICKS_PER_SECOND);
  }

  /** Reads an ISO date or date and time. Without a zone it is UTC; digits finer than a tick are cut. */
  static parse(text: string): Instant {
    const match = ISO_TEXT.exec(text);
    if (!match) throw new ValueError(`${quote(text)} is not a date; write it like 2026-01-31 or 2026-01-31T08:30:00Z`);
    const part = (group: number): number => Number(match[group] ?? 0);
    const local = Instant.of(part(1), part(2), part(3), part(4), part(5), part(6));
    const fraction = BigInt((match[7] ?? '').padEnd(FRACTION_DIGITS, '0').slice(0, FRACTION_DIGITS));
    if (part(9) > 14 || part(10) > 59) throw new ValueError(`${quote(text)} has an impossible time zone`);
    const zoneMinutes = (part(9) * 60 + part(10)) * (match[8] === '-' ? -1 : 1);
    return local.addTicks(fraction - BigInt(zoneMinutes) * TICKS_PER_MINUTE);
  }

  static tryParse(text: string): Instant | null {
    if (!ISO_TEXT.test(text)) return null;
    try {
      return Instant.parse(text);
    } catch (error) {
      if (error instanceof ValueError) return null;
      throw error;
    }
  }

  static min(left: Instant, right: Instant): Instant {
    return left.ticks <= right.ticks ? left : right;
  }

  static max(left: Instant, right: Instant): Instant {
    return left.ticks >= right.ticks ? left : right;
  }

  get dayNumber(): number {
    if (this.#dayNumber < 0) this.#dayNumber = Number(this.ticks / TICKS_PER_DAY);
    return this.#dayNumber;
  }

  get date(): CivilDate {
    return civilDateOf(this.dayNumber);
  }

  get year(): number {
    return this.date.year;
  }

  get month(): number {
    return this.date.month;
  }

  get day(): number {
    return this.date.day;
  }

  /** 0 is Sunday. */
  get weekday(): number {
    return weekdayOf(this.dayNumber);
  }

  get ticksOfDay(): bigint {
    return this.ticks % TICKS_PER_DAY;
  }

  startOfDay(): Instant {
    return new Instant(this.ticks - this.ticksOfDay);
  }

  /** The last tick of the day. */
  endOfDay(): Instant {
    return new Instant(this.ticks - this.ticksOfDay + TICKS_PER_DAY - 1n);
  }

  addTicks(ticks: bigint): Instant {
    return Instant.fromTicks(this.ticks + ticks);
  }

  addDays(days: number): Instant {
    return this.addTicks(BigInt(days) * TICKS_PER_DAY);
  }

  /** Keeps the day where the month has it: 31 January plus a month is the last of February. */
  addMonths(months: number): Instant {
    const { year, month, day } = this.date;
    const monthNumber = year * 12 + month - 1 + months;
    const newYear = Math.floor(monthNumber / 12);
    const newMonth = monthNumber - newYear * 12 + 1;
    const dayNumber = dayNumberOf(newYear, newMonth, Math.min(day, daysInMonth(newYear, newMonth)));
    return Instant.fromDayNumber(dayNumber).addTicks(this.ticksOfDay);
  }

  addYears(years: number): Instant {
    return this.addMonths(years * 12);
  }

  /** -1, 0 or 1. */
  compare(other: Instant): number {
    return Number(this.ticks > other.ticks) - Number(this.ticks < other.ticks);
  }

  equals(other: Instant): boolean {
    return this.ticks === other.ticks;
  }

  isBefore(other: Instant): boolean {
    return this.ticks < other.ticks;
  }

  isAfter(other: Instant): boolean {
    return this.ticks > other.ticks;
  }

  /** `2026-01-31`. */
  toDateString(): string {
    const { year, month, day } = this.date;
    return `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
  }

  /** `2026-01-31T23:59:59.9999999Z`, with as many fraction digits as it needs. */
  toString(): string {
    const { ticksOfDay } = this;
    const hour = pad(ticksOfDay / TICKS_PER_HOUR, 2);
    const minute = pad((ticksOfDay / TICKS_PER_MINUTE) % 60n, 2);
    const second = pad((ticksOfDay / TICKS_PER_SECOND) % 60n, 2);
    const fraction = `.${pad(ticksOfDay % TICKS_PER_SECOND, FRACTION_DIGITS)}`.replace(/\.?0*$/, '');
    return `${this.toDateString()}T${hour}:${minute}:${second}${fraction}Z`;
  }

  toJSON(): string {
    return this.toString();
  }
}

export function instant(text: string): Instant {
  return Instant.parse(text);
}
