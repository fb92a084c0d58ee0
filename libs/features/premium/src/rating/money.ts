import type { PayrollFrequency } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';

export const HUNDRED = Decimal.fromInteger(100);

export function toCent(dollars: Decimal): Decimal {
  return dollars.round(2, 'halfAwayFromZero');
}

export function centsOf(dollars: Decimal): number {
  return dollars.times(HUNDRED).toInteger();
}

export const PERIODS_OF_YEAR: Record<PayrollFrequency, Decimal> = {
  WEEKLY: Decimal.fromInteger(52),
  BIWEEKLY: Decimal.fromInteger(26),
  SEMIMONTHLY: Decimal.fromInteger(24),
  MONTHLY: Decimal.fromInteger(12),
};
