import { cycleIsTaxYear, figuresOfYear } from '../common/pay-year';

let isCalendarChecked = false;

/** Wages belong to the calendar year of their pay day, whenever they were earned. */
export function figures<Figures>(lookupName: string, ...key: (string | number)[]): Figures {
  if (!isCalendarChecked && !cycleIsTaxYear((day) => day.year)) {
    throw new Error(
      "The calendar's year is not that of its pay days. Start it in January, and give weeks the attribute schedule.periodStart",
    );
  }
  isCalendarChecked = true;
  return figuresOfYear<Figures>(lookupName, payDay.year, ...key);
}

/** The part of a wage type that takes its total for the year above a limit. A negative amount gives back only that. */
export function partAboveAnnualLimit(name: string, limit: number): number {
  const before = paidToDate(name);
  return Math.max(before + wageType(name), limit) - Math.max(before, limit);
}
