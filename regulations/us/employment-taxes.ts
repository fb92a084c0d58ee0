// Social Security, Medicare and federal unemployment tax. Their limits count this employer's wages alone.
import { paidInOtherPeriods, total } from '../common/year-to-date';
import { addedAboveLimit, figures, statedBefore } from './tax-year';

type Payer = 'employee' | 'employer';

interface SocialSecurityFigures extends Record<Payer, number> {
  wageBase: number;
}

interface MedicareFigures extends Record<Payer, number> {
  additional: number;
  additionalAbove: number;
}

interface FutaFigures {
  rate: number;
  stateCredit: number;
  wageBase: number;
}

function periodKey({ start, otherDivision }: CyclePayment): string {
  return `${start.toDateString()} ${otherDivision ?? ''}`;
}

/** The other periods that have all the figures. Opening balances need not, so they count as what their wages come to. */
function completePeriods(): Set<string> {
  const keysOf = (name: string): Set<string> => new Set(paidInOtherPeriods(name).map(periodKey));
  const [socialSecurity, medicare] = [keysOf('SocialSecurityWages'), keysOf('EmployerMedicare')];
  return new Set([...keysOf('FutaWages')].filter((key) => socialSecurity.has(key) && medicare.has(key)));
}

/**
 * What the year's wages come to, less what the other periods have stated. Their wages alone do not tell that, since they
 * may have been paid on top of a job that was taken back afterwards.
 */
function leftToState(name: string, dueOn: (wagesOfYear: number) => number): number {
  const others = paidInOtherPeriods('FicaWages');
  const complete = completePeriods();
  const isComplete = (paid: CyclePayment): boolean => complete.has(periodKey(paid));
  const opening = others.filter((paid) => !isComplete(paid));
  const stated = dueOn(total(opening)) + total(paidInOtherPeriods(name).filter(isComplete));
  return dueOn(total(others) + wageType('FicaWages')) - stated;
}

function wagesUpTo(name: string, wageBase: number): number {
  // Wages that are taken back return no more tax than the year's wages have borne.
  return leftToState(name, (wages) => Math.min(Math.max(wages, 0), wageBase));
}

export function socialSecurityWages(): number {
  return wagesUpTo('SocialSecurityWages', figures<SocialSecurityFigures>('SocialSecurity').wageBase);
}

export function socialSecurity(payer: Payer): number {
  const rates = figures<SocialSecurityFigures>('SocialSecurity');
  // Cents that were rounded up in other periods must not take the year above its maximum.
  const leftOfMaximum = round(rates.wageBase * rates[payer]) - total(paidInOtherPeriods(wageTypeNumber));
  return Math.min(round(wageType('SocialSecurityWages') * rates[payer]), Math.max(leftOfMaximum, 0));
}

export function medicare(payer: Payer): number {
  return round(
    (statedBefore('FicaWages') + addedAboveLimit('FicaWages', 0)) * figures<MedicareFigures>('Medicare')[payer],
  );
}

/** The employee alone pays it, whatever the filing status. */
export function additionalMedicare(): number | null {
  const { additional, additionalAbove } = figures<MedicareFigures>('Medicare');
  const own = statedBefore('AdditionalMedicare') + round(addedAboveLimit('FicaWages', additionalAbove) * additional);
  const left = leftToState('AdditionalMedicare', (wages) => round(Math.max(wages - additionalAbove, 0) * additional));
  // Each period rounds its own tax, and those cents are not made up for.
  const rounding = 0.01 * (paidInOtherPeriods('FicaWages').length + 1);
  return (Math.abs(left - own) > rounding ? left : own) || null;
}

export function futaWages(): number {
  return wagesUpTo('FutaWages', figures<FutaFigures>('Futa').wageBase);
}

export function futa(): number {
  const { rate, stateCredit } = figures<FutaFigures>('Futa');
  const credit = Math.max(stateCredit - (caseValueOnPayDay<number | null>('FutaCreditReduction') ?? 0), 0);
  return round(wageType('FutaWages') * (rate - credit));
}
