import { civilDateOf, dayNumberOf, weekdayOf } from './civil-date';
import { Instant } from './instant';

/** TARGET settles euros, the Federal Reserve dollars, and Bacs follows the bank holidays of England and Wales. */
export const bankingCalendars = ['TARGET', 'FederalReserve', 'EnglandAndWales', 'EveryDay'] as const;
export type BankingCalendar = (typeof bankingCalendars)[number];

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

function isWeekend(day: number): boolean {
  return weekdayOf(day) === SATURDAY || weekdayOf(day) === SUNDAY;
}

/** By Gauss's rule, in Lichtenberg's form. */
function easterSunday(year: number): number {
  const century = Math.floor(year / 100);
  const skippedLeapDays = Math.floor((3 * century + 3) / 4);
  const golden = year % 19;
  const moonAge = (19 * golden + 15 + skippedLeapDays - Math.floor((8 * century + 13) / 25)) % 30;
  const fullMoon = dayNumberOf(year, 3, 21) + moonAge - Math.floor((moonAge + Math.floor(golden / 11)) / 29);
  return weekdayFrom(SUNDAY, fullMoon + 1);
}

/** The first such weekday on or after a day. */
function weekdayFrom(weekday: number, day: number): number {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

function targetHolidays(year: number): number[] {
  const on = (month: number, day: number): number => dayNumberOf(year, month, day);
  return [on(1, 1), easterSunday(year) - 2, easterSunday(year) + 1, on(5, 1), on(12, 25), on(12, 26)];
}

function federalReserveHolidays(year: number): number[] {
  const on = (month: number, day: number): number => dayNumberOf(year, month, day);
  // The Reserve Banks close on the Monday after a holiday on a Sunday, and stay open before one on a Saturday.
  const byDate = [on(1, 1), on(7, 4), on(11, 11), on(12, 25), ...(year >= 2021 ? [on(6, 19)] : [])];
  const mondays = [on(1, 15), on(2, 15), on(5, 25), on(9, 1), on(10, 8)];
  return [
    ...byDate.map((day) => (weekdayOf(day) === SUNDAY ? day + 1 : day)),
    ...mondays.map((day) => weekdayFrom(MONDAY, day)),
    weekdayFrom(THURSDAY, on(11, 22)),
  ];
}

function englishHolidays(year: number): number[] {
  const on = (month: number, day: number): number => dayNumberOf(year, month, day);
  const workdayFrom = (day: number): number => (isWeekend(day) ? weekdayFrom(MONDAY, day) : day);
  const christmas = workdayFrom(on(12, 25));
  const mondays = [on(5, 1), on(5, 25), on(8, 25)].map((day) => weekdayFrom(MONDAY, day));
  const easter = easterSunday(year);
  return [workdayFrom(on(1, 1)), easter - 2, easter + 1, ...mondays, christmas, workdayFrom(christmas + 1)];
}

const HOLIDAYS = { TARGET: targetHolidays, FederalReserve: federalReserveHolidays, EnglandAndWales: englishHolidays };

function isOpen(calendar: BankingCalendar, day: number): boolean {
  return calendar === 'EveryDay' || !(isWeekend(day) || HOLIDAYS[calendar](civilDateOf(day).year).includes(day));
}

/** The day itself if banks are open on it, and else the nearest such day before or after. Days are day numbers. */
export function nearestOpenDay(calendar: BankingCalendar, day: number, direction: -1 | 1): number {
  return isOpen(calendar, day) ? day : nearestOpenDay(calendar, day + direction, direction);
}

/** The days on which one payment system moves money. */
export class BankingDays {
  constructor(readonly calendar: BankingCalendar) {}

  includes(day: Instant): boolean {
    return isOpen(this.calendar, day.dayNumber);
  }

  onOrBefore(day: Instant): Instant {
    return Instant.fromDayNumber(nearestOpenDay(this.calendar, day.dayNumber, -1));
  }

  onOrAfter(day: Instant): Instant {
    return Instant.fromDayNumber(nearestOpenDay(this.calendar, day.dayNumber, 1));
  }

  /** The banking day that lies so many banking days after a day or, with a negative count, before it. */
  add(day: Instant, count: number): Instant {
    if (count === 0) return day;
    const next = count > 0 ? this.onOrAfter(day.addDays(1)) : this.onOrBefore(day.addDays(-1));
    return this.add(next, count - Math.sign(count));
  }
}
