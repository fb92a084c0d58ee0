// Gross pay and back pay, which work alike in every country.
import { paidInOtherPeriods, paidInThisPeriod, paidThisYear, total } from './year-to-date';

let lacksHourlyRate = false;

/** The stretches in which a box is ticked. */
function whileTicked(field: string, within: DatePeriod): DatePeriod[] {
  return caseSlices(field, within)
    .filter(({ value }) => value === true)
    .map(({ start, end }) => ({ start, end }));
}

function salaryIn(stretches: DatePeriod[]): number {
  return sum(stretches.map((stretch) => caseValue<number | null>('Salary', stretch) ?? 0));
}

/** The salary of the days on which the employee has not left and is not on unpaid leave. */
export function salary(): number | null {
  const full = caseValue<number | null>('Salary');
  if (!full) return full;
  const afterLeaving = whileTicked('HasLeft', period);
  const onLeave = whileTicked('UnpaidLeave', period);
  const both = onLeave.flatMap((leave) => whileTicked('HasLeft', leave));
  return round(full - salaryIn(afterLeaving) - salaryIn(onLeave) + salaryIn(both)) || null;
}

/** Each entry of hours is paid at the rate of its day. */
export function hourlyPay(): number | null {
  const hours = caseValue<number | null>('Hours');
  if (hours === null) return null;
  const rates = caseSlices('HourlyRate').filter(({ value }) => value !== null);
  const parts = rates.map(({ start, end, value }) => ({
    hours: caseValue('Hours', { start, end }),
    rate: value as number,
  }));
  lacksHourlyRate = sum(parts.map((part) => part.hours)) !== hours;
  if (lacksHourlyRate) reportMissingFact('There are hours on a day without an hourly rate. Enter the case HourlyRate.');
  return round(sum(parts.map((part) => part.hours * part.rate))) || null;
}

/** Whether the employee needs the facts for tax. Hours without a rate count, so that all that is missing is named at once. */
export function hasPay(amount: number): boolean {
  return amount !== 0 || lacksHourlyRate;
}

function hadSalaryBefore(): boolean {
  const day = previousPeriod.end;
  const isAway = ['HasLeft', 'UnpaidLeave'].some((field) => getRawCaseValue(field, day)?.value === true);
  return !firstCyclePeriod && Boolean(getRawCaseValue('Salary', day)?.value) && !isAway;
}

/** All that the period itself has earned. Its corrections are the back pay. */
export function periodEarnings(): number {
  const lacksEarlierResults = !isRetroPayrun && hadSalaryBefore() && paidInOtherPeriods('PeriodEarnings').length === 0;
  // A late joiner's earlier periods are paid as back pay.
  if (lacksEarlierResults && wageTypeResults('PeriodEarnings').length === 0) {
    warn('Earlier periods of this tax year have a salary and no results. Run them, or import opening balances.');
  }
  return collector('Earnings');
}

function correctionsOfEarlierYears(): number {
  const earlier = retroCorrections('PeriodEarnings').filter(({ start }) => start < cycleStart);
  return sum(earlier.map(({ value, previous }) => value - previous));
}

/**
 * What was overpaid in an earlier tax year stays that year's pay. Back pay for it that was paid this year is this year's.
 * It is negative where what was recovered this year turns out to have been due.
 */
function overpaidInEarlierYears(): number {
  const corrections = correctionsOfEarlierYears();
  if (corrections === 0) return 0;
  if (corrections > 0) return -Math.min(corrections, Math.max(total(paidThisYear('EarlierYearRepayment')), 0));
  return Math.max(-corrections - total(paidThisYear('BackPayForEarlierYears')), 0);
}

/** The part of this job's back pay that is for earlier tax years. */
export function newBackPayForEarlierYears(): number {
  return correctionsOfEarlierYears() + overpaidInEarlierYears();
}

/** When a period is run again, what later jobs have corrected in it was paid and taxed with them. */
export function paidAsBackPay(): number | null {
  return -correctedByLaterJobs('PeriodEarnings') || null;
}

export function backPay(): number | null {
  return retroSum('PeriodEarnings') + overpaidInEarlierYears() || null;
}

export function backPayForEarlierYears(): number | null {
  return newBackPayForEarlierYears() + paidInThisPeriod('BackPayForEarlierYears') || null;
}

/** It is recovered after tax. */
export function earlierYearRepayment(): number | null {
  const amount = overpaidInEarlierYears();
  if (amount > 0) {
    warn(
      "Pay of an earlier tax year is taken back. It is recovered after tax, and that year's figures stay as they were: correct them with the tax authority.",
    );
  }
  return amount || null;
}

/** A second job of a period finds nothing left to correct, but what the first corrected is still this period's. */
export function paidByEarlierJobs(name: string): number | null {
  return total(wageTypeResults(name, { period, allVersions: true })) || null;
}

/** What the pay day's taxes are due on. Back pay is taxed when it is paid. */
export function earningsPaid(): number {
  return collector('Earnings') + wageType('BackPayOfEarlierJobs');
}

/** For a collector: the wage type's amount in whole cents, unless it comes too late to count. */
export function collectBefore(usedAt: number): number {
  if (
    wageTypeNumber >= usedAt &&
    !['BackPay', 'PaidAsBackPay'].some((name) => getWageTypeNumber(name) === wageTypeNumber)
  ) {
    throw new Error(`${wageTypeName} comes after ${collectorName} is used. Give it a number below ${usedAt}`);
  }
  return round(wageTypeValue);
}
