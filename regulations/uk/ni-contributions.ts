// Class 1 National Insurance by the exact percentage method: the arithmetic of one earnings period.
import { cut, figures, payInterval } from './tax-year';

/** Secondary threshold, lower earnings limit, primary threshold, freeport upper secondary threshold, upper earnings limit. */
export type Thresholds = Record<'ST' | 'LEL' | 'PT' | 'FUST' | 'UEL', number>;

interface CategoryRates {
  employeeToUel: number;
  employeeAboveUel: number;
  employer: number;
  employerAbove: keyof Thresholds;
}

export interface CategoryEarnings {
  category: string;
  amount: number;
}

/** Each is named after the wage type that holds it. */
export interface NiFigures {
  EmployeeNi: number;
  EmployerNi: number;
  EarningsAtLel: number;
  EarningsLelToPt: number;
  EarningsPtToUel: number;
}

function thresholdsOf(span: 'week' | 'month' | 'year'): Thresholds {
  return figures<Thresholds>('NiThresholds', span);
}

/** So many weeks or months of the annual thresholds, each rounded up to a whole pound. */
export function proRataThresholds(length: number, unitsPerYear: number): Thresholds {
  const { ST, LEL, PT, FUST, UEL } = thresholdsOf('year');
  const share = (annual: number): number => Math.ceil((annual * length) / unitsPerYear);
  return { ST: share(ST), LEL: share(LEL), PT: share(PT), FUST: share(FUST), UEL: share(UEL) };
}

export function periodThresholds(): Thresholds {
  const { unit, length, unitsPerYear } = payInterval();
  return length === 1 ? thresholdsOf(unit) : proRataThresholds(length, unitsPerYear);
}

/** Only the third decimal counts: 5 or less goes down, 6 or more goes up. */
function toPenny(amount: number): number {
  return round(cut(amount, 3), 2, 'halfTowardZero');
}

function partBetween(earnings: number, lower: number, upper: number): number {
  return Math.max(Math.min(earnings, upper) - lower, 0);
}

/** Only a director's year can have several categories. They fill the bands in the order in which they were paid. */
export function contributionsOn(earnings: CategoryEarnings[], thresholds: Thresholds): NiFigures {
  const { LEL, PT, UEL } = thresholds;
  let total = 0;
  let employee = 0;
  let employer = 0;
  for (const { category, amount } of earnings) {
    const rates = figures<CategoryRates>('NiCategories', category);
    const before = total;
    total += amount;
    const upToUel = (threshold: number): number => partBetween(total, Math.max(threshold, before), UEL);
    const aboveUel = Math.max(total - Math.max(UEL, before), 0);

    employee += toPenny(upToUel(PT) * rates.employeeToUel) + toPenny(aboveUel * rates.employeeAboveUel);
    employer += toPenny(upToUel(thresholds[rates.employerAbove]) * rates.employer) + toPenny(aboveUel * rates.employer);
  }
  return {
    EmployeeNi: employee,
    EmployerNi: employer,
    EarningsAtLel: total >= LEL ? LEL : 0,
    EarningsLelToPt: partBetween(total, LEL, PT),
    EarningsPtToUel: partBetween(total, PT, UEL),
  };
}
