import { Instant } from './instant';
import { ValueError } from './value-error';

/** A stretch of time that includes both ends. A pay period ends on the last tick of its last day. */
export class Period {
  static readonly allTime = new Period(Instant.minValue, Instant.maxValue);

  constructor(
    readonly start: Instant,
    readonly end: Instant,
  ) {
    if (end.isBefore(start)) {
      throw new ValueError(`A period cannot end (${end.toString()}) before it starts (${start.toString()})`);
    }
  }

  /** Whole days, given by their day numbers. */
  static ofDays(firstDay: number, lastDay: number): Period {
    return new Period(Instant.fromDayNumber(firstDay), Instant.fromDayNumber(lastDay).endOfDay());
  }

  /** The calendar days that it touches, the first and the last included. */
  get dayCount(): number {
    return this.end.dayNumber - this.start.dayNumber + 1;
  }

  contains(moment: Instant): boolean {
    return this.start.ticks <= moment.ticks && moment.ticks <= this.end.ticks;
  }

  covers(other: Period): boolean {
    return this.start.ticks <= other.start.ticks && other.end.ticks <= this.end.ticks;
  }

  intersect(other: Period): Period | null {
    const start = Instant.max(this.start, other.start);
    const end = Instant.min(this.end, other.end);
    return end.isBefore(start) ? null : new Period(start, end);
  }

  equals(other: Period): boolean {
    return this.start.equals(other.start) && this.end.equals(other.end);
  }

  toString(): string {
    return `${this.start.toDateString()} - ${this.end.toDateString()}`;
  }
}
