// What this employer has paid in the tax year. Its divisions count together, so a move between them keeps the figures.

export function total(amounts: { value: number }[]): number {
  return sum(amounts.map(({ value }) => value));
}

export function isOfThisPeriod({ start, otherDivision }: CyclePayment): boolean {
  return otherDivision === null && start === periodStart;
}

/** Each period's amount as it was paid. It includes later periods, and an earlier job of this one. */
export function paidThisYear(name: string | number): CyclePayment[] {
  return paidInYear(name, 0);
}

/** The offset is -1 for the last tax year. */
export function paidInYear(name: string | number, offset: number): CyclePayment[] {
  const payments = typeof name === 'string' ? paidInCycle(name, offset) : paidInCycle(name, offset);
  const own = payments.filter(({ otherDivision }) => otherDivision === null);
  return own.length < payments.length && caseValueOnPayDay<boolean | null>('SeparateEmployer') ? own : payments;
}

export function paidInOtherPeriods(name: string | number): CyclePayment[] {
  return paidThisYear(name).filter((payment) => !isOfThisPeriod(payment));
}

/** When a period is run again, what its last job stated. */
export function paidInThisPeriod(name: string | number): number {
  return total(paidThisYear(name).filter(isOfThisPeriod));
}
