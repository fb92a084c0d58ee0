import { cycleIsTaxYear, figuresOfYear } from '../common/pay-year';
import { paidInOtherPeriods, paidInThisPeriod, total } from '../common/year-to-date';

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

/**
 * When a period is run again after others were paid on top of it, what it stated then stays, and only the change is
 * measured against the year's limits. Otherwise the period is simply worked out anew.
 */
export function statedBefore(name: string): number {
  const isBuiltOn = paidInOtherPeriods('FicaWages').some(
    ({ start, otherDivision }) => otherDivision !== null || start > periodStart,
  );
  return isBuiltOn ? paidInThisPeriod(name) : 0;
}

/** How much this job adds to the part of a wage type's total for the year that is above a limit. It may be negative. */
export function addedAboveLimit(name: string, limit: number): number {
  const others = total(paidInOtherPeriods(name));
  return Math.max(others + wageType(name), limit) - Math.max(others + statedBefore(name), limit);
}
