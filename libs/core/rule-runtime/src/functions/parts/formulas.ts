import type { RuleScope } from '@wagewright/engine';
import { Decimal } from '@wagewright/values';
import { ActionValue } from '../../values/action-value';
import { functionPart } from '../composition';
import type { CaseValues } from './case-values';
import type { Lookups } from './lookups';

const { zero } = Decimal;
const NOTHING = new ActionValue(zero);

function inCents(amount: Decimal): ActionValue {
  return new ActionValue(amount.round(2, 'halfEven'));
}

type Needs = Pick<Lookups, 'applyRangeValue' | 'getLookup'> & Pick<CaseValues, 'getFieldValue'>;

/** The formulas that many countries share, as actions. */
export class Formulas extends functionPart<RuleScope, Needs>() {
  /** A year counts as 52 weeks even if it has 53, as it does in proration. */
  private get periodsPerCycle(): Decimal {
    return Decimal.fromInteger(this.payroll.calendar.periodsPerCycle);
  }

  cycleToPeriod(cycleAmount: Decimal): ActionValue {
    return new ActionValue(cycleAmount.dividedBy(this.periodsPerCycle));
  }

  periodToCycle(periodAmount: Decimal): ActionValue {
    return new ActionValue(periodAmount.times(this.periodsPerCycle));
  }

  annualProjection(periodAmount: Decimal, lookup: string): ActionValue {
    const { periodsPerCycle } = this;
    return inCents(this.applyRangeValue(lookup, periodAmount.times(periodsPerCycle)).dividedBy(periodsPerCycle));
  }

  roundToFraction(amount: Decimal, denominator: Decimal): ActionValue {
    if (denominator.sign <= 0) return NOTHING;
    return new ActionValue(amount.times(denominator).round(0, 'halfEven').dividedBy(denominator));
  }

  rateContribution(wage: Decimal, rate: Decimal): ActionValue {
    return inCents(wage.times(rate));
  }

  lookupRateContribution(wage: Decimal, lookup: string, key: string): ActionValue {
    const rate = this.getLookup({ name: 'decimal', nullable: false, arguments: [] }, lookup, key, null);
    return this.rateContribution(wage, rate as Decimal);
  }

  contributionIfObligated(wage: Decimal, rate: Decimal, obligationField: string): ActionValue {
    return this.getFieldValue(obligationField).truth ? this.rateContribution(wage, rate) : NOTHING;
  }

  cappedContribution(periodAmount: Decimal, rate: Decimal, cycleCap: Decimal): ActionValue {
    if (cycleCap.sign <= 0) {
      this.payroll.warn(
        'no-cap',
        'CappedContribution has a cap of 0, which means none. Check that the cap is entered.',
      );
      return this.rateContribution(periodAmount, rate);
    }
    const { periodsPerCycle } = this;
    return inCents(Decimal.min(periodAmount.times(periodsPerCycle), cycleCap).dividedBy(periodsPerCycle).times(rate));
  }

  minMaxContribution(wage: Decimal, rate: Decimal, minWage: Decimal, maxWage: Decimal): ActionValue {
    if (wage.isZero()) return NOTHING;
    const raised = minWage.sign > 0 ? Decimal.max(wage, minWage) : wage;
    return this.rateContribution(maxWage.sign > 0 ? Decimal.min(raised, maxWage) : raised, rate);
  }

  phaseOut(income: Decimal, maxAmount: Decimal, threshold: Decimal, phaseOutRate: Decimal): ActionValue {
    const reduction = Decimal.max(zero, income.minus(threshold).times(phaseOutRate));
    return new ActionValue(Decimal.max(zero, maxAmount.minus(reduction)));
  }

  linearPhaseOut(value: Decimal, maxAmount: Decimal, fullUpTo: Decimal, zeroFrom: Decimal): ActionValue {
    if (!value.greaterThan(fullUpTo)) return new ActionValue(maxAmount);
    if (!value.lessThan(zeroFrom)) return NOTHING;
    return new ActionValue(maxAmount.times(zeroFrom.minus(value)).dividedBy(zeroFrom.minus(fullUpTo)));
  }

  /** `phases` are pairs of an upper bound and a rate. */
  phaseIn(income: Decimal, phases: readonly Decimal[]): ActionValue {
    if (phases.length % 2 === 1) {
      this.payroll.warn('odd-phases', 'PhaseIn needs a rate for each bound, and gives 0 without. Add the missing one.');
      return NOTHING;
    }
    let total = zero;
    for (let index = 0; index < phases.length; index += 2) {
      const [lower = zero, upper = zero, rate = zero] = [phases[index - 2], phases[index], phases[index + 1]];
      total = total.plus(Decimal.max(zero, Decimal.min(income, upper).minus(lower)).times(rate));
    }
    return new ActionValue(total);
  }

  proRateByDays(amount: Decimal, actualDays: Decimal, targetDays: Decimal): ActionValue {
    return actualDays.sign <= 0 ? NOTHING : inCents(amount.dividedBy(actualDays).times(targetDays));
  }

  d2Delta(ytdWage: Decimal, currentWage: Decimal, ytdAlreadyPaid: Decimal, rate: Decimal): ActionValue {
    return new ActionValue(ytdWage.plus(currentWage).times(rate).minus(ytdAlreadyPaid));
  }

  insuranceWage(
    wage: Decimal,
    previous: Decimal,
    min: Decimal,
    max: Decimal,
    days: Decimal,
    yearDays: Decimal,
  ): ActionValue {
    if (wage.isZero() || days.sign <= 0 || yearDays.sign <= 0) return NOTHING;
    const lower = min.times(days).dividedBy(yearDays);
    const capped = max.sign > 0 ? Decimal.min(wage, max.times(days).dividedBy(yearDays)) : wage;
    const insured = wage.isNegative() ? wage : Decimal.max(zero, capped.minus(lower));
    return new ActionValue(insured.minus(previous));
  }
}
