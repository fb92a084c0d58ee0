import {
  OverflowError,
  quote,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from '@wagewright/values';
import { FormatException } from './exceptions';
import { roundDouble } from './math';
import { formatTimeSpan } from './time-span-format';

const MAX_TICKS = 2n ** 63n - 1n;
const FRACTION_DIGITS = 7;
const SPAN_TEXT = /^(-)?(?:(\d{1,7})|(?:(\d{1,7})\.)?(\d\d?):(\d\d?)(?::(\d\d?)(?:\.(\d{1,7}))?)?)$/;

function pad(value: number | bigint, length = 2): string {
  return value.toString().padStart(length, '0');
}

function wholeTicks(ticks: number): bigint {
  if (!Number.isFinite(ticks)) throw new OverflowError('The time span is too long');
  return BigInt(Math.trunc(ticks));
}

/** A signed duration in ticks of 100 ns. */
export class TimeSpan {
  static readonly zero = new TimeSpan(0n);
  static readonly minValue = new TimeSpan(-MAX_TICKS - 1n);
  static readonly maxValue = new TimeSpan(MAX_TICKS);

  constructor(readonly ticks: bigint) {
    if (ticks > MAX_TICKS || ticks < -MAX_TICKS - 1n) throw new OverflowError('The time span is too long');
  }

  static of(days: number, hours: number, minutes: number, seconds: number): TimeSpan {
    return new TimeSpan(BigInt(((days * 24 + hours) * 60 + minutes) * 60 + seconds) * TICKS_PER_SECOND);
  }

  static ofTime(hours: number, minutes: number, seconds: number): TimeSpan {
    return TimeSpan.of(0, hours, minutes, seconds);
  }

  static fromTicks(ticks: bigint): TimeSpan {
    return new TimeSpan(ticks);
  }

  static fromDays(days: number): TimeSpan {
    return new TimeSpan(wholeTicks(days * Number(TICKS_PER_DAY)));
  }

  static fromHours(hours: number): TimeSpan {
    return new TimeSpan(wholeTicks(hours * Number(TICKS_PER_HOUR)));
  }

  static fromMinutes(minutes: number): TimeSpan {
    return new TimeSpan(wholeTicks(minutes * Number(TICKS_PER_MINUTE)));
  }

  static fromSeconds(seconds: number): TimeSpan {
    return new TimeSpan(wholeTicks(seconds * Number(TICKS_PER_SECOND)));
  }

  static fromMilliseconds(milliseconds: number): TimeSpan {
    return new TimeSpan(wholeTicks(milliseconds * Number(TICKS_PER_MILLISECOND)));
  }

  static tryParseInto(text: string | null, setResult: (span: TimeSpan) => void): boolean {
    const span = TimeSpan.tryParse(text ?? '');
    if (span) setResult(span);
    return span !== null;
  }

  static timesFirst(factor: number, span: TimeSpan): TimeSpan {
    return TimeSpan.times(span, factor);
  }

  static dividedBy(span: TimeSpan, divisor: number): TimeSpan {
    return new TimeSpan(wholeTicks(roundDouble(Number(span.ticks) / divisor, 0, 'ToEven')));
  }

  static ratio(left: TimeSpan, right: TimeSpan): number {
    return Number(left.ticks) / Number(right.ticks);
  }

  /** Reads `3` (days), `08:30` or `-1.08:30:00.5`. */
  static tryParse(text: string): TimeSpan | null {
    const match = SPAN_TEXT.exec(text.trim());
    if (!match) return null;
    const part = (group: number): number => Number(match[group] ?? 0);
    if (part(4) > 23 || part(5) > 59 || part(6) > 59) return null;
    const fraction = BigInt((match[7] ?? '').padEnd(FRACTION_DIGITS, '0'));
    const ticks = TimeSpan.of(part(2) + part(3), part(4), part(5), part(6)).ticks + fraction;
    return new TimeSpan(match[1] ? -ticks : ticks);
  }

  static parse(text: string): TimeSpan {
    const span = TimeSpan.tryParse(text);
    if (span === null)
      throw new FormatException(`${quote(text)} is not a time span; write it like 08:30 or 1.08:30:00`);
    return span;
  }

  static times(span: TimeSpan, factor: number): TimeSpan {
    return new TimeSpan(wholeTicks(roundDouble(Number(span.ticks) * factor, 0, 'ToEven')));
  }

  static plus(left: TimeSpan, right: TimeSpan): TimeSpan {
    return left.add(right);
  }

  static minus(left: TimeSpan, right: TimeSpan): TimeSpan {
    return left.subtract(right);
  }

  static negated(span: TimeSpan): TimeSpan {
    return span.negate();
  }

  get days(): number {
    return Number(this.ticks / TICKS_PER_DAY);
  }

  get hours(): number {
    return Number((this.ticks / TICKS_PER_HOUR) % 24n);
  }

  get minutes(): number {
    return Number((this.ticks / TICKS_PER_MINUTE) % 60n);
  }

  get seconds(): number {
    return Number((this.ticks / TICKS_PER_SECOND) % 60n);
  }

  get milliseconds(): number {
    return Number((this.ticks / TICKS_PER_MILLISECOND) % 1000n);
  }

  get totalDays(): number {
    return Number(this.ticks) / Number(TICKS_PER_DAY);
  }

  get totalHours(): number {
    return Number(this.ticks) / Number(TICKS_PER_HOUR);
  }

  get totalMinutes(): number {
    return Number(this.ticks) / Number(TICKS_PER_MINUTE);
  }

  get totalSeconds(): number {
    return Number(this.ticks) / Number(TICKS_PER_SECOND);
  }

  get totalMilliseconds(): number {
    return Number(this.ticks) / Number(TICKS_PER_MILLISECOND);
  }

  add(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.ticks + other.ticks);
  }

  subtract(other: TimeSpan): TimeSpan {
    return new TimeSpan(this.ticks - other.ticks);
  }

  negate(): TimeSpan {
    return new TimeSpan(-this.ticks);
  }

  /** Without its sign. */
  duration(): TimeSpan {
    return this.ticks < 0n ? this.negate() : this;
  }

  /** -1, 0 or 1. */
  compare(other: TimeSpan): number {
    return Number(this.ticks > other.ticks) - Number(this.ticks < other.ticks);
  }

  equals(other: TimeSpan): boolean {
    return this.ticks === other.ticks;
  }

  /** `-1.08:30:00.5000000`. */
  toString(): string {
    if (this.ticks < 0n) return `-${this.negate().toString()}`;
    const days = this.days > 0 ? `${this.days}.` : '';
    const fraction = this.ticks % TICKS_PER_SECOND;
    const time = `${pad(this.hours)}:${pad(this.minutes)}:${pad(this.seconds)}`;
    return fraction === 0n ? `${days}${time}` : `${days}${time}.${pad(fraction, FRACTION_DIGITS)}`;
  }

  format(format: string | null): string {
    return formatTimeSpan(this, format);
  }

  toJSON(): string {
    return this.toString();
  }
}
