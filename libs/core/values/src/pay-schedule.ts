import { type CalendarSettings, monthNames, type PaySchedule } from './calendar-settings';
import { civilDateOf, dayNumberOf } from './civil-date';
import { Decimal } from './decimal';
import { Instant } from './instant';
import type { Json, JsonObject } from './json';
import type { PayDays } from './pay-days';
import type { Period } from './period';
import { monthGrid, type TimeGrid } from './time-grid';
import { quote, ValueError } from './value-error';

const PREFIX = 'schedule.';
const ATTRIBUTES = ['firstDayOfYear', 'periodStart', 'payDayOffset'].map((name) => PREFIX + name);
/** Every month has it. */
const LATEST_FIRST_DAY = 28;
const LONGEST_OFFSET = 28;

const DAYS_OF_UNIT: Partial<Record<string, number>> = { Week: 7, BiWeek: 14, LunisolarMonth: 28 };
const MONTHS_OF_UNIT: Partial<Record<string, number>> = {
  CalendarMonth: 1,
  BiMonth: 2,
  Quarter: 3,
  SemiYear: 6,
  Year: 12,
};

function wholeNumberOf(name: string, value: Json, least: number, most: number): number {
  const number = typeof value === 'string' ? Decimal.tryParse(value) : value;
  if (number instanceof Decimal && number.isInteger() && number.toDouble() >= least && number.toDouble() <= most) {
    return number.toInteger();
  }
  throw new ValueError(`${PREFIX}${name} must be a whole number from ${least} to ${most}`);
}

function dateOf(name: string, value: Json): string {
  if (typeof value !== 'string' || !/^\d{4}-\d\d-\d\d/.test(value)) {
    throw new ValueError(`${PREFIX}${name} must be a date, such as 2026-01-05`);
  }
  return Instant.parse(value).toDateString();
}

/** Reads the `schedule.` attributes of a calendar, and throws a `ValueError` for a faulty one. */
export function payScheduleOf(attributes: JsonObject | null): PaySchedule | undefined {
  const names = Object.keys(attributes ?? {}).filter((name) => name.toLowerCase().startsWith(PREFIX));
  if (names.length === 0) return undefined;
  const unknown = names.find((name) => !ATTRIBUTES.includes(name));
  if (unknown) throw new ValueError(`There is no attribute ${quote(unknown)}. Choose from ${ATTRIBUTES.join(', ')}`);

  const valueOf = (name: keyof PaySchedule): Json => attributes?.[PREFIX + name] ?? null;
  const periodStart = valueOf('periodStart');
  return {
    firstDayOfYear: wholeNumberOf('firstDayOfYear', valueOf('firstDayOfYear') ?? '1', 1, LATEST_FIRST_DAY),
    periodStart: periodStart === null ? null : dateOf('periodStart', periodStart),
    payDayOffset: wholeNumberOf('payDayOffset', valueOf('payDayOffset') ?? '0', -LONGEST_OFFSET, LONGEST_OFFSET),
  };
}

const byDates = (period: Period): string => period.toString();

/** Unlike a calendar's own weeks, these run on over the turn of the year, so that none is short. */
function runningWeeks(days: number, firstDay: number): TimeGrid {
  return {
    indexOf: (day) => Math.floor((day - firstDay) / days),
    firstDayOf: (index) => firstDay + index * days,
    nameOf: byDates,
    fixedDayCount: days,
  };
}

/** `plain` are the periods that the calendar would have without a schedule. */
export function scheduledPeriods(
  { periodTimeUnit }: CalendarSettings,
  { periodStart }: PaySchedule,
  plain: TimeGrid,
): TimeGrid {
  const days = DAYS_OF_UNIT[periodTimeUnit];
  if (periodStart === null) {
    if (days === undefined) return plain;
    throw new ValueError(`A schedule of weeks needs ${PREFIX}periodStart, the first day of any one period`);
  }
  const start = Instant.parse(periodStart);
  if (days !== undefined) return runningWeeks(days, start.dayNumber);

  const months = MONTHS_OF_UNIT[periodTimeUnit];
  if (months === undefined) {
    throw new ValueError(`Half months start on the 1st and the 16th. Remove ${PREFIX}periodStart`);
  }
  if (start.day > LATEST_FIRST_DAY) {
    throw new ValueError(
      `${PREFIX}periodStart must be one of the days 1 to ${LATEST_FIRST_DAY}, which all months have`,
    );
  }
  return monthGrid(months, start.month, start.day === 1 ? plain.nameOf : byDates, start.day);
}

/** The tax year that a day lies in, by the year in which that starts. */
export function taxYearOf({ firstMonthOfYear, schedule }: CalendarSettings, day: number): number {
  const { year } = civilDateOf(day);
  return day < startOfTaxYear({ firstMonthOfYear, schedule }, year) ? year - 1 : year;
}

export function startOfTaxYear(
  { firstMonthOfYear, schedule }: Pick<CalendarSettings, 'firstMonthOfYear' | 'schedule'>,
  year: number,
): number {
  return dayNumberOf(year, monthNames.indexOf(firstMonthOfYear) + 1, schedule?.firstDayOfYear ?? 1);
}

/** Years that hold whole periods: those whose pay day falls in them. */
export function payYears(settings: CalendarSettings, periods: TimeGrid, payDays: PayDays): TimeGrid {
  if (settings.cycleTimeUnit !== 'Year') throw new ValueError('A calendar with a schedule needs the cycle unit Year');
  const firstPeriods = new Map<number, number>();
  const firstPeriodOf = (year: number): number => {
    let index = firstPeriods.get(year);
    if (index !== undefined) return index;
    const start = startOfTaxYear(settings, year);
    index = periods.indexOf(start - (settings.schedule?.payDayOffset ?? 0));
    while (payDays.forTax(index - 1) >= start) index--;
    while (payDays.forTax(index) < start) index++;
    firstPeriods.set(year, index);
    return index;
  };

  const indexOf = (day: number): number => {
    const index = periods.indexOf(day);
    const year = taxYearOf(settings, payDays.regular(index));
    return index < firstPeriodOf(year) ? year - 1 : index < firstPeriodOf(year + 1) ? year : year + 1;
  };
  return {
    indexOf,
    firstDayOf: (year) => periods.firstDayOf(firstPeriodOf(year)),
    nameOf(cycle) {
      const year = indexOf(cycle.start.dayNumber);
      const isCalendarYear = startOfTaxYear(settings, year) === dayNumberOf(year, 1, 1);
      return isCalendarYear ? `${year}` : `${year}-${`${year + 1}`.slice(-2)}`;
    },
  };
}
