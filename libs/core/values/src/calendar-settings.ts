import type { BankingCalendar } from './banking-days';

/** How the day on which a period is paid follows from its regular pay day. Days are ISO dates. */
export interface PayDayRules {
  readonly bankingDays?: BankingCalendar;
  /** Where a pay day goes on which banks are closed. By default it goes to the day before. */
  readonly move?: 'Before' | 'After';
  /** Which day counts for tax. By default it is the one on which the money is paid. */
  readonly taxDay?: 'Paid' | 'Regular';
  /** By the regular pay day. */
  readonly moved?: Readonly<Record<string, string>>;
  /** By the period's first day. Jobs have fixed these, whatever the other rules say today. */
  readonly fixed?: Readonly<Record<string, string>>;
}

export const calendarTimeUnits = [
  'Year',
  'SemiYear',
  'Quarter',
  'BiMonth',
  'CalendarMonth',
  'LunisolarMonth',
  'SemiMonth',
  'BiWeek',
  'Week',
] as const;
export type CalendarTimeUnit = (typeof calendarTimeUnits)[number];

export const calendarTimeMaps = ['Period', 'Cycle'] as const;
export type CalendarTimeMap = (typeof calendarTimeMaps)[number];

export const calendarWeekRules = ['FirstDay', 'FirstFullWeek', 'FirstFourDayWeek'] as const;
export type CalendarWeekRule = (typeof calendarWeekRules)[number];

export const calendarWeekModes = ['Week', 'WorkWeek'] as const;
export type CalendarWeekMode = (typeof calendarWeekModes)[number];

export const weekdayNames = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'] as const;
export type WeekdayName = (typeof weekdayNames)[number];

export const monthNames = [
  'January',
  'February',
  'March',
  'April',
  'May',
  'June',
  'July',
  'August',
  'September',
  'October',
  'November',
  'December',
] as const;
export type MonthName = (typeof monthNames)[number];

/** When periods are paid. A period then belongs to the year of its pay day, as tax law has it. */
export interface PaySchedule {
  /** The day of `firstMonthOfYear` on which a year starts. */
  readonly firstDayOfYear: number;
  /** The first day of any one period, as an ISO date. */
  readonly periodStart: string | null;
  /** The days from a period's last day to its pay day. */
  readonly payDayOffset: number;
}

/** Plain JSON, so that it can be pinned to a job and sent into the sandbox. */
export interface CalendarSettings {
  readonly cycleTimeUnit: CalendarTimeUnit;
  readonly periodTimeUnit: CalendarTimeUnit;
  readonly timeMap: CalendarTimeMap;
  readonly firstMonthOfYear: MonthName;
  /** A fixed divisor for proration, as decimal text. */
  readonly periodDayCount: string | null;
  readonly yearWeekRule: CalendarWeekRule | null;
  /** Null takes the culture's. */
  readonly firstDayOfWeek: WeekdayName | null;
  readonly weekMode: CalendarWeekMode;
  /** They only matter in the week mode WorkWeek. */
  readonly workDays: readonly WeekdayName[];
  readonly schedule?: PaySchedule;
  readonly payDays?: PayDayRules;
}

export const defaultCalendarSettings: CalendarSettings = {
  cycleTimeUnit: 'Year',
  periodTimeUnit: 'CalendarMonth',
  timeMap: 'Period',
  firstMonthOfYear: 'January',
  periodDayCount: null,
  yearWeekRule: null,
  firstDayOfWeek: null,
  weekMode: 'Week',
  workDays: ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'],
};

export const unitsPerYear: Readonly<Record<CalendarTimeUnit, number>> = {
  Year: 1,
  SemiYear: 2,
  Quarter: 4,
  BiMonth: 6,
  CalendarMonth: 12,
  LunisolarMonth: 13,
  SemiMonth: 24,
  BiWeek: 26,
  Week: 52,
};

/** Whether `outer` holds a whole number of `inner`. */
export function unitFits(inner: CalendarTimeUnit, outer: CalendarTimeUnit): boolean {
  return unitsPerYear[inner] % unitsPerYear[outer] === 0;
}

const spokenUnits: Record<CalendarSettings['periodTimeUnit'], string> = {
  Year: 'a year',
  SemiYear: 'a half year',
  Quarter: 'a quarter',
  BiMonth: 'every two months',
  CalendarMonth: 'a month',
  LunisolarMonth: 'every four weeks',
  SemiMonth: 'a half month',
  BiWeek: 'every two weeks',
  Week: 'a week',
};

/** The words that follow an amount, as in "3,000 a month". */
export function describeTimeUnit(unit: CalendarSettings['periodTimeUnit']): string {
  return spokenUnits[unit];
}
