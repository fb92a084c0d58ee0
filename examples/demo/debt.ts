// A payout is never negative. What a month cannot cover becomes a debt, which later pay recovers.

function debtBefore(): number {
  const months = [...paidInCycle('Debt', -1), ...paidInCycle('Debt')].filter(({ start }) => start < periodStart);
  return months.at(-1)?.value ?? 0;
}

export function debtWrittenOff(): number | null {
  return Math.min(wageType('WriteOff') + retroSum('WriteOff'), debtBefore()) || null;
}

/** As a deduction: negative where the month's pay falls short and the debt grows. */
export function debtRecovered(): number | null {
  const net = collector('Gross') - collector('Deductions');
  if (net < 0) warn('The net pay is negative. Nothing is paid, and the amount is carried as a debt.');
  return Math.min(net, debtBefore() - wageType('DebtWrittenOff')) || null;
}

export function debtLeft(): number | null {
  const before = debtBefore();
  const left = before - wageType('DebtWrittenOff') - wageType('DebtRecovered');
  return before === 0 && left === 0 ? null : left;
}
