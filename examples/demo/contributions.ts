interface Scheme {
  rate: number;
  monthlyCeiling: number;
}

/** What the employee pays into a scheme of the lookup Schemes. Pay above the ceiling is free. */
export function contribution(schemeName: string, pay: number): number {
  const scheme = lookup<Scheme | null>('Schemes', schemeName);
  if (scheme === null) throw new Error(`There is no scheme ${schemeName}`);
  return round(Math.min(pay, scheme.monthlyCeiling) * scheme.rate);
}

export function incomeTax(gross: number): number {
  return round(applyRangeValue('IncomeTax', gross - contribution('Pension', gross)));
}

/** A deduction on this month's gross. A negative gross takes back the latest pay of the year, and returns what that bore. */
export function deduction(dueOn: (gross: number) => number): number {
  const gross = collector('Gross');
  if (gross >= 0) return dueOn(gross);
  let [toTake, takenBefore, refund] = [-gross, 0, 0];
  for (const { value } of collectorResults('Gross', { noRetro: true }).toReversed()) {
    const left = Math.max(value - takenBefore, 0);
    takenBefore = Math.max(takenBefore - value, 0);
    const taken = Math.min(toTake, left);
    toTake -= taken;
    refund += dueOn(left - taken) - dueOn(left);
  }
  return refund;
}
