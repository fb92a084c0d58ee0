// Gross pay and back pay, which work alike in every country.

export function salary(): number | null {
  return round(caseValue('Salary'));
}

export function hourlyPay(): number | null {
  const hours = caseValue<number | null>('Hours');
  if (!hours) return null;
  const rate = caseValue<number | null>('HourlyRate');
  if (rate === null) throw new Error('There are hours but no rate. Enter the case HourlyRate');
  return round(hours * rate);
}

/** All that the period itself has earned. Its corrections are the back pay. */
export function periodEarnings(): number {
  const hadSalary = !firstCyclePeriod && Boolean(getRawCaseValue('Salary', previousPeriod.end)?.value);
  if (hadSalary && !isRetroPayrun && wageTypeResults('PeriodEarnings').length === 0) {
    warn('Earlier periods of this tax year have a salary and no results. Run them, or import opening balances.');
  }
  return collector('Earnings');
}

/** A second job of a period finds nothing left to correct, but the back pay of the first is still this period's pay. */
export function backPayOfEarlierJobs(): number | null {
  const earlier = wageTypeResults('BackPay', { period, allVersions: true });
  return sum(earlier.map((result) => result.value)) || null;
}

/** What the pay day's taxes are due on. Back pay is taxed when it is paid. */
export function earningsPaid(): number {
  return collector('Earnings') + wageType('BackPayOfEarlierJobs');
}

/** For a collector: the wage type's amount in whole cents, unless it comes too late to count. */
export function collectBefore(usedAt: number): number {
  if (wageTypeNumber >= usedAt && wageTypeNumber !== getWageTypeNumber('BackPay')) {
    throw new Error(`${wageTypeName} comes after ${collectorName} is used. Give it a number below ${usedAt}`);
  }
  return round(wageTypeValue);
}

export function netPay(deductionCollectors: string[]): number {
  const deductions = sum(deductionCollectors.map((name) => collector(name)));
  const net = collector('Earnings') + collector('UntaxedPayments') - deductions;
  if (net < 0) warn('The net pay is negative.');
  return net;
}
