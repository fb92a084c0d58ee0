// Class 1 contributions by the exact percentage method. The figures are the same in 2025-26 and 2026-27.
import { type Cents, max, min } from '../money';

export type Payer = 'employee' | 'employer';

/** In pounds, by the number of periods in a year. */
const THRESHOLDS: Partial<Record<number, { secondary: bigint; primary: bigint; upper: bigint }>> = {
  52: { secondary: 96n, primary: 242n, upper: 967n },
  26: { secondary: 193n, primary: 484n, upper: 1_934n },
  13: { secondary: 385n, primary: 967n, upper: 3_867n },
  12: { secondary: 417n, primary: 1_048n, upper: 4_189n },
};

/** Hundredths of a percent, up to the upper earnings limit and above it. */
const RATES: Partial<Record<string, Record<Payer, readonly [bigint, bigint]>>> = {
  A: { employee: [800n, 200n], employer: [1500n, 1500n] },
  B: { employee: [185n, 200n], employer: [1500n, 1500n] },
  C: { employee: [0n, 0n], employer: [1500n, 1500n] },
  J: { employee: [200n, 200n], employer: [1500n, 1500n] },
  M: { employee: [800n, 200n], employer: [0n, 1500n] },
};

export const HIGHEST_PERCENT: Record<Payer, bigint> = { employee: 8n, employer: 15n };

/** A tenth of a penny goes up from 6, and further digits are dropped. */
function contributionOn(earnings: Cents, rate: bigint): Cents {
  return ((max(earnings, 0n) * rate) / 1000n + 4n) / 10n;
}

export function nationalInsurance(pay: Cents, category: string, payer: Payer, periodsPerYear: number): Cents {
  const [thresholds, rates] = [THRESHOLDS[periodsPerYear], RATES[category]?.[payer]];
  if (!thresholds || !rates)
    throw new Error(`The auditor does not know the category ${category} with ${periodsPerYear} periods a year`);
  const lower = 100n * (payer === 'employee' ? thresholds.primary : thresholds.secondary);
  const upper = 100n * thresholds.upper;
  return contributionOn(min(pay, upper) - lower, rates[0]) + contributionOn(pay - upper, rates[1]);
}
