import { cycleIsTaxYear, figuresOfYear, weeksPerPeriod } from '../common/pay-year';

/** A pay period in the unit that HMRC's tables count in. */
export interface PayInterval {
  unit: 'week' | 'month';
  unitsPerYear: number;
  /** Such as 4 for four-weekly pay, and 3 for quarterly pay. */
  length: number;
}

let checkedTaxYear: string | null = null;

function startYearOf(day: DateTime): number {
  return day < date(day.year, 4, 6) ? day.year - 1 : day.year;
}

/** The 6 April on or before a day. */
export function startOfTaxYear(day: DateTime): DateTime {
  return date(startYearOf(day), 4, 6);
}

/** Such as 2025-26. */
export function taxYearOf(day: DateTime): string {
  const year = startYearOf(day);
  return `${year}-${String(year + 1).slice(2)}`;
}

/** Week 1 is 6 to 12 April, and week 53 the last day or two. */
export function taxWeekOf(day: DateTime): number {
  return Math.floor((day.dayNumber - startOfTaxYear(day).dayNumber) / 7) + 1;
}

/** Pay belongs to the tax year of its pay day, whenever it was earned. */
function taxYear(): string {
  if (checkedTaxYear === null && !cycleIsTaxYear(startYearOf)) {
    throw new Error(
      "The calendar's year is not the tax year. Give it firstMonthOfYear April and the attribute schedule.firstDayOfYear 6",
    );
  }
  checkedTaxYear = taxYearOf(payDay);
  return checkedTaxYear;
}

export function figures<Figures>(lookupName: string, ...key: string[]): Figures {
  return figuresOfYear<Figures>(lookupName, taxYear(), ...key);
}

export function payInterval(): PayInterval {
  const weeks = weeksPerPeriod();
  if (weeks !== null) return { unit: 'week', unitsPerYear: 52, length: weeks };
  if (periodsPerYear > 12) throw new Error('Half-monthly pay is not covered. Pay by weeks or by months');
  return { unit: 'month', unitsPerYear: 12, length: 12 / periodsPerYear };
}

export function hasLeftBy(day: DateTime): boolean {
  return getRawCaseValue('HasLeft', day)?.value === true;
}

/** HMRC's "round down": the further digits are dropped. */
export function cut(amount: number, decimals: number): number {
  return round(amount, decimals, 'towardZero');
}
