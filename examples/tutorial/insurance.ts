interface Scheme {
  rate: number;
  ceiling: number;
}

/** The contribution on this period's gross pay, until the year's pay reaches the ceiling. */
export function insurance(): number {
  const scheme = lookup<Scheme | null>('Insurance', payDay.year);
  if (scheme === null) throw new Error(`There are no rates for ${payDay.year}`);
  const before = collectedToDate('Gross');
  const insuredPay = Math.min(before + collector('Gross'), scheme.ceiling) - Math.min(before, scheme.ceiling);
  return round(insuredPay * scheme.rate);
}
