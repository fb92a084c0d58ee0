import {
  daysInMonth,
  Instant,
  isLeapYear,
  OverflowError,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MILLISECOND,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
  ValueError,
} from '@wagewright/values';
import { compareValues } from './comparison';
import { CultureInfo, orCurrent } from './culture';
import { WEEKDAY_NAMES } from './culture-symbols';
import { areEqual } from './equality';
import { readExactDate } from './exact-dates';
import { ArgumentOutOfRangeException } from './exceptions';
import { localDateReader } from './local-parsing';
import { type TextReader, textReader } from './parsing';
import { formattable, toLocalText } from './text-format';
import { TimeSpan } from './time-span';

/** The whole units are added apart from the fraction, so that they stay exact. */
function addUnits(moment: Instant, units: number, ticksPerUnit: bigint): Instant {
  if (!Number.isFinite(units)) throw new OverflowError(`${units} cannot be added to a date`);
  const whole = Math.trunc(units);
  return moment.addTicks(BigInt(whole) * ticksPerUnit + BigInt(Math.trunc((units - whole) * Number(ticksPerUnit))));
}

/** A date that does not exist is something that a rule may catch. */
function createDate(...parts: Parameters<typeof Instant.of>): Instant {
  try {
    return Instant.of(...parts);
  } catch (error) {
    throw error instanceof ValueError ? new ArgumentOutOfRangeException(null, error.message) : error;
  }
}

function exactReader(format: string, provider: CultureInfo | null): TextReader<Instant> {
  return textReader((text) => readExactDate(text, format, orCurrent(provider)), `a date of the form ${format}`);
}

export const dateTimeLibrary = {
  ...localDateReader,
  ...formattable,
  parseStyled: (text: string | null, provider: CultureInfo | null) => localDateReader.parse(text, provider),
  tryParseStyled: (
    text: string | null,
    provider: CultureInfo | null,
    _style: unknown,
    setResult: (date: Instant) => void,
  ) => localDateReader.tryParseIn(text, provider, setResult),
  parseExact: (text: string | null, format: string, provider: CultureInfo | null) =>
    exactReader(format, provider).parse(text),
  tryParseExact: (
    text: string | null,
    format: string,
    provider: CultureInfo | null,
    _style: unknown,
    setResult: (date: Instant) => void,
  ) => exactReader(format, provider).tryParse(text, setResult),
  withMilliseconds: (
    ...[year, month, day, hour, minute, second, millisecond]: [number, number, number, number, number, number, number]
  ) => addUnits(createDate(year, month, day, hour, minute, second), millisecond, TICKS_PER_MILLISECOND),
  millisecond: (moment: Instant) => new TimeSpan(moment.ticksOfDay).milliseconds,
  addMilliseconds: (moment: Instant, milliseconds: number) => addUnits(moment, milliseconds, TICKS_PER_MILLISECOND),
  kind: () => 'Utc',
  minValue: Instant.minValue,
  maxValue: Instant.maxValue,
  of: createDate,
  fromTicks: Instant.fromTicks,
  now: (now: Instant) => now,
  today: (now: Instant) => now.startOfDay(),
  daysInMonth: (year: number, month: number) => daysInMonth(Instant.of(year, month, 1).year, month),
  isLeapYear,
  compare: compareValues,
  equals: areEqual,
  year: (moment: Instant) => moment.year,
  month: (moment: Instant) => moment.month,
  day: (moment: Instant) => moment.day,
  hour: (moment: Instant) => new TimeSpan(moment.ticksOfDay).hours,
  minute: (moment: Instant) => new TimeSpan(moment.ticksOfDay).minutes,
  second: (moment: Instant) => new TimeSpan(moment.ticksOfDay).seconds,
  ticks: (moment: Instant) => moment.ticks,
  date: (moment: Instant) => moment.startOfDay(),
  timeOfDay: (moment: Instant) => new TimeSpan(moment.ticksOfDay),
  dayOfWeek: (moment: Instant) => WEEKDAY_NAMES[moment.weekday],
  dayOfYear: (moment: Instant) => moment.dayNumber - Instant.of(moment.year, 1, 1).dayNumber + 1,
  addYears: (moment: Instant, years: number) => moment.addYears(years),
  addMonths: (moment: Instant, months: number) => moment.addMonths(months),
  addDays: (moment: Instant, days: number) => addUnits(moment, days, TICKS_PER_DAY),
  addHours: (moment: Instant, hours: number) => addUnits(moment, hours, TICKS_PER_HOUR),
  addMinutes: (moment: Instant, minutes: number) => addUnits(moment, minutes, TICKS_PER_MINUTE),
  addSeconds: (moment: Instant, seconds: number) => addUnits(moment, seconds, TICKS_PER_SECOND),
  addTicks: (moment: Instant, ticks: bigint) => moment.addTicks(ticks),
  add: (moment: Instant, span: TimeSpan) => moment.addTicks(span.ticks),
  subtract: (moment: Instant, span: TimeSpan) => moment.addTicks(-span.ticks),
  since: (moment: Instant, earlier: Instant) => new TimeSpan(moment.ticks - earlier.ticks),
  toUniversalTime: (moment: Instant) => moment,
  toShortDateString: (moment: Instant) => toLocalText(moment, 'd'),
  toLongDateString: (moment: Instant) => toLocalText(moment, 'D'),
  toShortTimeString: (moment: Instant) => toLocalText(moment, 't'),
  toLongTimeString: (moment: Instant) => toLocalText(moment, 'T'),
};
