import { Instant, Period, TICKS_PER_HOUR } from '@wagewright/values';
import { areEqual, ArgumentOutOfRangeException, TimeSpan, WEEKDAY_NAMES } from '../dotnet';
import { toLocalText } from '../dotnet/text-format';
import { Span } from './span';

const MAX_LISTED_DAYS = 40_000;

/** A period as rules see it: it may be open at either end. */
export class DatePeriod extends Span<Instant> {
  static readonly areEqual = areEqual;

  constructor(start: Instant | null = null, end: Instant | null = null) {
    super(start ?? Instant.minValue, end ?? Instant.maxValue);
  }

  static of({ start, end }: Period): DatePeriod {
    return new DatePeriod(start, end);
  }

  static fromStart(start: Instant, duration: TimeSpan): DatePeriod {
    return new DatePeriod(start, start.addTicks(duration.ticks));
  }

  static fromEnd(duration: TimeSpan, end: Instant): DatePeriod {
    return new DatePeriod(end.addTicks(-duration.ticks), end);
  }

  static areUnequal(left: unknown, right: unknown): boolean {
    return !areEqual(left, right);
  }

  get hasStart(): boolean {
    return !this.start.equals(Instant.minValue);
  }

  get hasEnd(): boolean {
    return !this.end.equals(Instant.maxValue);
  }

  get isOpen(): boolean {
    return !this.hasStart || !this.hasEnd;
  }

  get isAnytime(): boolean {
    return !this.hasStart && !this.hasEnd;
  }

  get isUtc(): boolean {
    return true;
  }

  get isWithinYear(): boolean {
    return this.start.year === this.end.year;
  }

  get isWithinMonth(): boolean {
    return this.isWithinYear && this.start.month === this.end.month;
  }

  get isWithinDay(): boolean {
    return this.start.dayNumber === this.end.dayNumber;
  }

  get isWithinHour(): boolean {
    return this.start.ticks / TICKS_PER_HOUR === this.end.ticks / TICKS_PER_HOUR;
  }

  get duration(): TimeSpan {
    return new TimeSpan(this.end.ticks - this.start.ticks);
  }

  get totalDays(): number {
    return this.duration.totalDays;
  }

  get totalHours(): number {
    return this.duration.totalHours;
  }

  get totalMinutes(): number {
    return this.duration.totalMinutes;
  }

  toPeriod(): Period {
    return new Period(this.start, this.end);
  }

  split(splitMoments: Iterable<Instant>): DatePeriod[] {
    const pieces: DatePeriod[] = [];
    let { start } = this;
    for (const moment of [...splitMoments].sort((left, right) => left.compare(right))) {
      if (!moment.isAfter(start) || moment.isAfter(this.end)) continue;
      pieces.push(new DatePeriod(start, moment.addTicks(-1n)));
      start = moment;
    }
    return [...pieces, new DatePeriod(start, this.end)];
  }

  days(): Instant[] {
    const { dayCount } = this.toPeriod();
    if (dayCount > MAX_LISTED_DAYS) throw new ArgumentOutOfRangeException(null, `Over ${MAX_LISTED_DAYS} days to list`);
    return Array.from({ length: dayCount }, (_, index) => Instant.fromDayNumber(this.start.dayNumber + index));
  }

  isFirstDay(date: Instant): boolean {
    return date.dayNumber === this.start.dayNumber;
  }

  isLastDay(date: Instant): boolean {
    return date.dayNumber === this.end.dayNumber;
  }

  isStartDayOfWeek(day: string): boolean {
    return WEEKDAY_NAMES[this.start.weekday] === day;
  }

  isEndDayOfWeek(day: string): boolean {
    return WEEKDAY_NAMES[this.end.weekday] === day;
  }

  getWorkingDaysCount(days: Iterable<string>): number {
    const weekdays = [...days].map((day) => WEEKDAY_NAMES.indexOf(day));
    return this.days().filter(({ weekday }) => weekdays.includes(weekday)).length;
  }

  override toString(): string {
    return `${toLocalText(this.start, 'd')} - ${toLocalText(this.end, 'd')}`;
  }

  protected between(start: Instant, end: Instant): DatePeriod {
    return new DatePeriod(start, end);
  }
}

export function totalDuration(spans: Iterable<{ readonly duration: TimeSpan }>): TimeSpan {
  return [...spans].reduce((total, { duration }) => total.add(duration), TimeSpan.zero);
}

/** `IsStartMonday` and the like. */
export const weekdayTests = Object.fromEntries(
  WEEKDAY_NAMES.flatMap((day) => [
    [`isStart${day}`, (period: DatePeriod) => period.isStartDayOfWeek(day)],
    [`isEnd${day}`, (period: DatePeriod) => period.isEndDayOfWeek(day)],
  ]),
);
