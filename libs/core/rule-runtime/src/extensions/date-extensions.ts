import {
  daysInMonth,
  Instant,
  monthNames,
  relativeDate,
  TICKS_PER_DAY,
  TICKS_PER_HOUR,
  TICKS_PER_MINUTE,
  TICKS_PER_SECOND,
} from '@wagewright/values';
import { ArgumentOutOfRangeException, formatDate, parseDate, TimeSpan, WEEKDAY_NAMES } from '../dotnet';
import { toLocalText } from '../dotnet/text-format';
import type { DatePeriod } from '../values/date-period';

const monthStart = (year: number, month: number): Instant => Instant.of(year, month, 1);
const monthEnd = (year: number, month: number): Instant => Instant.of(year, month, daysInMonth(year, month)).endOfDay();
const isMidnight = (moment: Instant): boolean => moment.ticksOfDay === 0n;
const isLastMomentOfDay = (moment: Instant): boolean => moment.ticksOfDay === TICKS_PER_DAY - 1n;
const isSameDay = (left: Instant, right: Instant): boolean => left.dayNumber === right.dayNumber;
const isInMonth = (moment: Instant, month: string | null): boolean => !month || monthNames[moment.month - 1] === month;

/** Completed years. A birthday on 29 February counts from 1 March. */
export function yearsBetween(start: Instant, end: Instant): number {
  if (end.isBefore(start)) return 0 - yearsBetween(end, start);
  const hasHadAnniversary = end.month * 100 + end.day >= start.month * 100 + start.day;
  return end.year - start.year - (hasHadAnniversary ? 0 : 1);
}

function age(birth: Instant, testMoment: Instant): number {
  if (testMoment.isAfter(birth)) return yearsBetween(birth, testMoment);
  throw new ArgumentOutOfRangeException(null, 'An age needs a moment after the date of birth');
}

/** The last tick of an hour becomes the next hour. */
export function roundTickToHour(moment: Instant): Instant {
  const isLastTick = (moment.ticks + 1n) % TICKS_PER_HOUR === 0n && !moment.equals(Instant.maxValue);
  return isLastTick ? moment.addTicks(1n) : moment;
}

function weekdayAfter(moment: Instant, dayOfWeek: string, direction: 1 | -1): Instant {
  const days = (direction * (WEEKDAY_NAMES.indexOf(dayOfWeek) - moment.weekday) + 7) % 7;
  return moment.addDays(direction * days);
}

function firstDayOfWeek(year: number, weekOfYear: number): Instant {
  return weekdayAfter(Instant.of(year, 1, 4), 'Monday', -1).addDays(7 * (weekOfYear - 1));
}

function isoWeekNumber(moment: Instant): number {
  const thursday = weekdayAfter(moment, 'Monday', -1).addDays(3);
  return Math.floor((thursday.dayNumber - Instant.of(thursday.year, 1, 1).dayNumber) / 7) + 1;
}

/** `goesUp` is asked only between two steps. */
function rounding(goesUp: (beyond: bigint, step: bigint) => boolean) {
  return (value: Instant | TimeSpan, { ticks: step }: TimeSpan): Instant | TimeSpan => {
    const beyond = step === 0n ? 0n : ((value.ticks % step) + step) % step;
    const ticks = value.ticks - beyond + (beyond > 0n && goesUp(beyond, step) ? step : 0n);
    return value instanceof Instant ? Instant.fromTicks(ticks) : new TimeSpan(ticks);
  };
}

const subtracting = (unit: bigint) => (moment: Instant, count: number | bigint) =>
  moment.addTicks(-BigInt(count) * unit);
const shortText = (moment: Instant, isWholeDay: boolean): string => toLocalText(moment, isWholeDay ? 'd' : 'g');

export const dateExtensions = {
  subtractTicks: subtracting(1n),
  subtractSeconds: subtracting(TICKS_PER_SECOND),
  subtractMinutes: subtracting(TICKS_PER_MINUTE),
  subtractHours: subtracting(TICKS_PER_HOUR),
  subtractDays: subtracting(TICKS_PER_DAY),
  subtractMonths: (moment: Instant, months: number) => moment.addMonths(-months),
  subtractYears: (moment: Instant, years: number) => moment.addYears(-years),
  yearStart: ({ year }: Instant) => monthStart(year, 1),
  yearEnd: ({ year }: Instant) => monthEnd(year, 12),
  monthStart: ({ year, month }: Instant) => monthStart(year, month),
  monthEnd: ({ year, month }: Instant) => monthEnd(year, month),
  dayStart: (moment: Instant) => moment.startOfDay(),
  dayEnd: (moment: Instant) => moment.endOfDay(),
  previousTick: (moment: Instant) => moment.addTicks(-1n),
  nextTick: (moment: Instant) => moment.addTicks(1n),
  isLastMomentOfDay,
  isMidnight,
  roundTickToHour,
  age,
  ageNow: (now: Instant, birth: Instant) => age(birth, now),
  isWithin: (moment: Instant, start: Instant, end: Instant) => !moment.isBefore(start) && !moment.isAfter(end),
  isWithinPeriod: (moment: Instant, period: DatePeriod) => period.isWithin(moment),
  isBefore: (moment: Instant, period: DatePeriod) => moment.isBefore(period.start),
  isAfter: (moment: Instant, period: DatePeriod) => moment.isAfter(period.end),
  isFirstDay: (moment: Instant, period: DatePeriod) => isSameDay(moment, period.start),
  isLastDay: (moment: Instant, period: DatePeriod) => isSameDay(moment, period.end),
  isSameYear: (left: Instant, right: Instant) => left.year === right.year,
  isSameMonth: (left: Instant, right: Instant) => left.year === right.year && left.month === right.month,
  isSameDay,
  isSameHour: (left: Instant, right: Instant) => left.ticks / TICKS_PER_HOUR === right.ticks / TICKS_PER_HOUR,
  isFirstDayOfYear: ({ month, day }: Instant) => month === 1 && day === 1,
  isLastDayOfYear: ({ month, day }: Instant) => month === 12 && day === 31,
  isFirstDayOfMonth: (moment: Instant, month: string | null = null) => moment.day === 1 && isInMonth(moment, month),
  isLastDayOfMonth: ({ year, month, day }: Instant, ignoreLeapYear: boolean) =>
    day === (ignoreLeapYear && month === 2 ? 28 : daysInMonth(year, month)),
  isLastDayOfNamedMonth: (moment: Instant, month: string, ignoreLeapYear: boolean): boolean =>
    isInMonth(moment, month) && dateExtensions.isLastDayOfMonth(moment, ignoreLeapYear),
  daysInMonth: ({ year, month }: Instant) => daysInMonth(year, month),
  month: (moment: Instant) => monthNames[moment.month - 1],
  getPreviousWeekDay: (moment: Instant, dayOfWeek: string) => weekdayAfter(moment, dayOfWeek, -1),
  getNextWeekDay: (moment: Instant, dayOfWeek: string) => weekdayAfter(moment, dayOfWeek, 1),
  isDayOfWeek: (moment: Instant, days: Iterable<string>) => [...days].includes(WEEKDAY_NAMES[moment.weekday] ?? ''),
  getIso8601WeekOfYear: isoWeekNumber,
  firstDayOfWeek,
  lastDayOfWeek: (year: number, weekOfYear: number) => firstDayOfWeek(year, weekOfYear).addDays(6),
  isUtc: () => true,
  toUtc: (moment: Instant) => moment,
  toUtcString: (moment: Instant) => `${formatDate(moment, "yyyy-MM-dd'T'HH:mm:ss.fffffff")}Z`,
  toCompactString: (moment: Instant) => shortText(moment, isMidnight(moment)),
  toPeriodEndString: (moment: Instant) => shortText(moment, isMidnight(moment) || isLastMomentOfDay(moment)),
  roundUp: rounding(() => true),
  roundDown: rounding(() => false),
  round: rounding((beyond, step) => beyond * 2n > step),
};

/** The static class `Date`. */
export const dates = {
  minValue: Instant.minValue,
  maxValue: Instant.maxValue,
  firstMonthOfCalendarYear: 1,
  lastMonthOfCalendarYear: 12,
  firstDayOfMonth: 1,
  monthsInYear: 12,
  daysInWeek: 7,
  now: (now: Instant) => now,
  today: (now: Instant) => now.startOfDay(),
  tomorrow: (now: Instant) => now.startOfDay().addDays(1),
  yesterday: (now: Instant) => now.startOfDay().addDays(-1),
  yearStart: (year: number) => monthStart(year, 1),
  yearEnd: (year: number) => monthEnd(year, 12),
  monthStart,
  monthEnd,
  dayStart: (year: number, month: number, day: number) => Instant.of(year, month, day),
  dayEnd: (year: number, month: number, day: number) => Instant.of(year, month, day).endOfDay(),
  min: (left: Instant | TimeSpan, right: Instant | TimeSpan) => (left.ticks <= right.ticks ? left : right),
  max: (left: Instant | TimeSpan, right: Instant | TimeSpan) => (left.ticks >= right.ticks ? left : right),
  parse: (now: Instant, text: string | null) => relativeDate(now, text) ?? parseDate(text),
};
