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

function wagesUpTo(name: string, wageBase: number): number {
  // Wages that are taken back return no more tax than the year's wages have borne.
  return statedBefore(name) + addedAboveLimit('FicaWages', 0) - addedAboveLimit('FicaWages', wageBase);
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
  return statedBefore('AdditionalMedicare') + round(addedAboveLimit('FicaWages', additionalAbove) * additional) || null;
}

export function futaWages(): number {
  return wagesUpTo('FutaWages', figures<FutaFigures>('Futa').wageBase);
}

export function futa(): number {
  const { rate, stateCredit } = figures<FutaFigures>('Futa');
  const credit = Math.max(stateCredit - (caseValueOnPayDay<number | null>('FutaCreditReduction') ?? 0), 0);
  return round(wageType('FutaWages') * (rate - credit));
}
