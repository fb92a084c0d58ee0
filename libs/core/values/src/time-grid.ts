import type { CalendarTimeUnit } from './calendar-settings';
import { civilDateOf, dayNumberOf } from './civil-date';
import type { Period } from './period';
import type { WeekYears } from './week-year';

/** Divides time into numbered periods, without gap or overlap. Days are day numbers. */
export interface TimeGrid {
  indexOf(day: number): number;
  firstDayOf(index: number): number;
  nameOf(period: Period): string;
  /** The length of an ordinary period, where all ordinary ones are equally long. */
  readonly fixedDayCount?: number;
}

function monthNumberOf(day: number): number {
  const { year, month } = civilDateOf(day);
  return year * 12 + month - 1;
}

function firstDayOfMonth(monthNumber: number): number {
  const year = Math.floor(monthNumber / 12);
  return dayNumberOf(year, monthNumber - year * 12 + 1, 1);
}

export function monthGrid(
  months: number,
  firstMonthOfYear: number,
  nameOf: TimeGrid['nameOf'],
  firstDayOfPeriod = 1,
): TimeGrid {
  const shift = firstMonthOfYear - 1;
  const daysLater = firstDayOfPeriod - 1;
  return {
    indexOf: (day) => Math.floor((monthNumberOf(day - daysLater) - shift) / months),
    firstDayOf: (index) => firstDayOfMonth(index * months + shift) + daysLater,
    nameOf,
  };
}

const SECOND_HALF_OFFSET = 15;

const semiMonthGrid: TimeGrid = {
  indexOf: (day) => monthNumberOf(day) * 2 + (civilDateOf(day).day > SECOND_HALF_OFFSET ? 1 : 0),
  firstDayOf: (index) => firstDayOfMonth(Math.floor(index / 2)) + (index % 2) * SECOND_HALF_OFFSET,
  nameOf: (period) => period.toString(),
};

/**
 * Periods of several weeks restart with week 1 of each year. Week 53 is a short period of its own,
 * so that no day belongs to two periods.
 */
function weekGrid(weeks: number, years: WeekYears, nameOf: TimeGrid['nameOf']): TimeGrid {
  const days = weeks * 7;
  const ordinaryPeriods = 52 / weeks;
  const firstIndexOf = (year: number): number => {
    const longYearsBefore = (years.startOfYear(year) - years.startOfYear(1)) / 7 - (year - 1) * 52;
    return (year - 1) * ordinaryPeriods + longYearsBefore;
  };
  return {
    indexOf(day) {
      const year = years.yearOf(day);
      return firstIndexOf(year) + Math.floor((day - years.startOfYear(year)) / days);
    },
    firstDayOf(index) {
      const longYearsPerYear = 71 / 400;
      let year = Math.floor(index / (ordinaryPeriods + longYearsPerYear)) + 2;
      while (firstIndexOf(year) > index) year--;
      return years.startOfYear(year) + (index - firstIndexOf(year)) * days;
    },
    nameOf,
    fixedDayCount: days,
  };
}

/** The ISO year and its relatives: a cycle that begins with week 1. */
export function weekYearGrid(years: WeekYears): TimeGrid {
  return {
    indexOf: (day) => years.yearOf(day),
    firstDayOf: (year) => years.startOfYear(year),
    nameOf: (period) => years.yearOf(period.start.dayNumber).toString(),
  };
}

export function gridOf(unit: CalendarTimeUnit, firstMonthOfYear: number, years: WeekYears): TimeGrid {
  const firstMonth = (period: Period): string => period.start.toDateString().slice(0, 7);
  const monthRange = (period: Period): string => `${firstMonth(period)} - ${period.end.toDateString().slice(0, 7)}`;
  const dottedRange = (period: Period): string => monthRange(period).replace(/(\d)-(\d)/g, '$1.$2');
  const calendarYear = (period: Period): string => period.start.year.toString();
  const week = (day: number, separator: string): string => {
    const number = years.numberOf(day);
    return `${number.year}${separator}${number.week}`;
  };

  switch (unit) {
    case 'Year':
      return monthGrid(12, firstMonthOfYear, firstMonthOfYear === 1 ? calendarYear : dottedRange);
    case 'SemiYear':
      return monthGrid(6, firstMonthOfYear, dottedRange);
    case 'Quarter':
      return monthGrid(3, firstMonthOfYear, monthRange);
    case 'BiMonth':
      return monthGrid(2, firstMonthOfYear, monthRange);
    case 'CalendarMonth':
      return monthGrid(1, firstMonthOfYear, firstMonth);
    case 'SemiMonth':
      return semiMonthGrid;
    case 'LunisolarMonth':
      return weekGrid(4, years, firstMonth);
    case 'BiWeek':
      return weekGrid(2, years, ({ start, end }) => `${week(start.dayNumber, ' ')} - ${week(end.dayNumber, ' ')}`);
    case 'Week':
      return weekGrid(1, years, ({ start }) => week(start.dayNumber, ' w'));
  }
}
