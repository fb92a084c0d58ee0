import type { PayrollFrequency, PremiumCharge, PremiumPolicy, PremiumRow } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { HUNDRED, PERIODS_OF_YEAR, toCent } from './money';
import type { StateRule } from './state-rules';

const TWO = Decimal.fromInteger(2);
const THREE = Decimal.fromInteger(3);

export interface Pay {
  /** It includes both kinds of overtime. */
  readonly gross: Decimal;
  /** The whole pay for hours at time and a half. */
  readonly overtime: Decimal;
  readonly doubleTime: Decimal;
  readonly isOfficer: boolean;
}

/** `countedBefore` is what the employee's earlier rows of the policy year have counted. */
export function auditableWagesOf(
  pay: Pay,
  rule: StateRule,
  frequency: PayrollFrequency,
  countedBefore: Decimal,
): Decimal {
  const { officerWeeklyMinimum, officerWeeklyMaximum, yearlyCap } = rule;
  const perPeriod = (weekly: Decimal): Decimal =>
    toCent(weekly.times(PERIODS_OF_YEAR.WEEKLY).dividedBy(PERIODS_OF_YEAR[frequency]));

  let wages = pay.gross;
  if (rule.allowsOvertimeExclusion)
    wages = wages.minus(toCent(pay.overtime.dividedBy(THREE))).minus(toCent(pay.doubleTime.dividedBy(TWO)));
  if (pay.isOfficer && officerWeeklyMinimum) wages = Decimal.max(wages, perPeriod(officerWeeklyMinimum));
  if (pay.isOfficer && officerWeeklyMaximum) wages = Decimal.min(wages, perPeriod(officerWeeklyMaximum));
  if (yearlyCap) wages = Decimal.min(wages, toCent(yearlyCap).minus(countedBefore));
  return Decimal.max(wages, Decimal.zero);
}

export interface Premium extends Pick<PremiumRow, 'charges'> {
  readonly manualPremium: Decimal;
  readonly modifiedPremium: Decimal;
  readonly premium: Decimal;
}

export function premiumOf(
  auditableWages: Decimal,
  rate: Decimal,
  { experienceMod, scheduleFactor }: Pick<PremiumPolicy, 'experienceMod' | 'scheduleFactor'>,
  dueCharges: readonly PremiumCharge[],
): Premium {
  const perHundred = (base: Decimal, share: Decimal): Decimal => toCent(base.times(share).dividedBy(HUNDRED));
  const manualPremium = perHundred(auditableWages, rate);
  const modifiedPremium = toCent(manualPremium.times(experienceMod).times(scheduleFactor));
  const charges = dueCharges.map((charge) => ({
    name: charge.name,
    basis: charge.basis,
    rate: charge.rate,
    amount: perHundred(charge.basis === 'PerHundredOfWages' ? auditableWages : modifiedPremium, charge.rate),
  }));
  const premium = modifiedPremium.plus(Decimal.sum(charges.map(({ amount }) => amount)));
  return { manualPremium, modifiedPremium, charges, premium };
}
