// Publication 15-T, Worksheet 1A: the percentage method for automated payroll systems.
import type { FormW4 } from './form-w4';
import { figures } from './tax-year';

interface WithholdingSchedule {
  /** Line 1g. It is 0 where the box of Step 2 is checked. */
  adjustment: number;
  lines: { from: number; base: number; rate: number }[];
}

export interface WithholdingFigures {
  /** For each allowance of a Form W-4 of 2019 or earlier. */
  allowance: number;
  supplementalRate: number;
  mandatoryRate: number;
  mandatoryAbove: number;
}

/** The wages are for `count` payroll periods, of which a year has `perYear`. */
interface PayrollPeriod {
  count: number;
  perYear: number;
}

const WORK_DAYS_PER_YEAR = 260;

function payrollPeriod(): PayrollPeriod {
  const days = caseValue<number | null>('DaysPaid');
  if (days) return { count: days, perYear: WORK_DAYS_PER_YEAR };
  if ([52, 26, 24, 12, 4, 2, 1].includes(periodsPerYear)) return { count: 1, perYear: periodsPerYear };
  throw new Error(`There is no payroll period of ${periodsPerYear} to a year. Enter the case DaysPaid`);
}

/** It counts for this calculation only, and is not wages. */
function nonresidentAlienAddition(form: FormW4, { count, perYear }: PayrollPeriod): number {
  if (!caseValueOnPayDay<boolean | null>('NonresidentAlien')) return 0;
  const additions = figures<{ current: number; before2020: number }>('NonresidentAliens', perYear);
  return count * (form.isBefore2020 ? additions.before2020 : additions.current);
}

/** Not rounded. */
export function withholdingByWorksheet(wages: number, form: FormW4): number {
  const box = form.hasMultipleJobs ? 'Step2Checked' : 'Standard';
  const schedule = figures<WithholdingSchedule>('WithholdingSchedules', form.schedule, box);
  if (wages <= 0 || form.isExempt) return 0;
  const paid = payrollPeriod();

  // Step 1: the adjusted annual wage amount.
  const annualWages = ((wages + nonresidentAlienAddition(form, paid)) * paid.perYear) / paid.count;
  const adjustedAnnualWages = form.isBefore2020
    ? annualWages - form.allowances * figures<WithholdingFigures>('Withholding').allowance
    : annualWages + form.otherIncome - form.deductions - schedule.adjustment;

  // Step 2: the tentative withholding amount.
  const line = schedule.lines.findLast(({ from }) => from <= adjustedAnnualWages);
  const annualTax = line ? line.base + (adjustedAnnualWages - line.from) * line.rate : 0;

  // Steps 3 and 4: the tax credits, and the extra withholding.
  const afterCredits = (Math.max(annualTax - form.credits, 0) * paid.count) / paid.perYear;
  return afterCredits + form.extraWithholding;
}
