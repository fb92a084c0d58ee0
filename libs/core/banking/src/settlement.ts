import { Decimal } from '@wagewright/values';

/** What is open for an employee from one job. It is positive where the employer owes it, and negative where the employee does. */
export interface OpenPart {
  readonly amount: Decimal;
}

export interface Settlement<Part> {
  /** What moves from other jobs to the one that is being paid. */
  readonly carried: readonly { readonly from: Part; readonly amount: Decimal }[];
  /** Never negative. */
  readonly payable: Decimal;
  /** What the employee still owes afterwards. */
  readonly owed: Decimal;
}

/**
 * Sets a job's open amount against those that other jobs have left. All that is owed to the employee is added. What the
 * employee owes is taken off in the order of the parts, and only as far as there is pay to take it from.
 */
export function settle<Part extends OpenPart>(own: Decimal, others: readonly Part[]): Settlement<Part> {
  const carried = others.filter(({ amount }) => amount.sign > 0).map((from) => ({ from, amount: from.amount }));
  let rest = own.plus(Decimal.sum(carried.map(({ amount }) => amount)));
  for (const from of others) {
    if (rest.sign <= 0 || !from.amount.isNegative()) continue;
    const amount = Decimal.max(from.amount, rest.negated());
    carried.push({ from, amount });
    rest = rest.plus(amount);
  }
  const balance = own.plus(Decimal.sum(others.map(({ amount }) => amount)));
  return { carried, payable: Decimal.max(rest, Decimal.zero), owed: Decimal.max(balance.negated(), Decimal.zero) };
}
