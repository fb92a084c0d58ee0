// Federal income tax withholding on regular and supplemental wages.
import { paidInOtherPeriods, total } from '../common/year-to-date';
import { formW4 } from './form-w4';
import { addedAboveLimit, figures, statedBefore } from './tax-year';
import { withholdingByWorksheet, type WithholdingFigures } from './worksheet';

/** The employer's choice of cents or whole dollars. An amount is rounded once, and halves go up. */
function rounded(amount: number): number {
  return round(amount, caseValueOnPayDay<boolean | null>('WholeDollars') ? 0 : 2);
}

/** Extra withholding can ask for more than the other taxes leave. */
function limitedToWages(tax: number): number {
  const otherTaxes = ['SocialSecurity', 'Medicare', 'AdditionalMedicare', 'IncomeTax'].map((name) => wageType(name));
  const available = Math.max(wageType('IncomeTaxWages') - sum(otherTaxes), 0);
  if (tax > available) warn('The wages do not cover the income tax, so less was withheld.');
  return Math.min(tax, available);
}

/** Pay that is taken back, and deductions beyond the regular wages, leave no supplemental wages below 0. */
export function supplementalWages(): number {
  const earnings = collector('SupplementalEarnings') + wageType('BackPayOfEarlierJobs');
  return Math.max(Math.min(earnings, wageType('IncomeTaxWages')), 0);
}

function regularWages(): number {
  return wageType('IncomeTaxWages') - wageType('SupplementalWages');
}

function lastRegularWages(): number {
  const supplemental = paidInOtherPeriods('SupplementalWages');
  const regular = paidInOtherPeriods('IncomeTaxWages')
    .filter(({ start, otherDivision }) => start < periodStart && otherDivision === null)
    .map(
      ({ start, value }) => value - total(supplemental.filter((paid) => paid.start === start && !paid.otherDivision)),
    );
  return regular.findLast((wages) => wages > 0) ?? 0;
}

export function incomeTax(): number {
  const form = formW4();
  if (!form.isOnFile && wageType('IncomeTaxWages') > 0) {
    warn('There is no Form W-4, so tax is withheld as for a single filer with no other entries.');
  }
  return limitedToWages(rounded(withholdingByWorksheet(regularWages(), form)));
}

/** The flat rate is allowed only if tax was withheld from regular wages in this year or the last. */
function usesFlatRate(): boolean {
  if (caseValueOnPayDay<string | null>('SupplementalMethod') === 'Aggregate') return false;
  return (
    wageType('IncomeTax') > 0 ||
    total(paidInOtherPeriods('IncomeTax')) > 0 ||
    getPrevCycleWageTypeValue('IncomeTax') > 0
  );
}

/** Other periods may have borne the mandatory rate on top of a job that was taken back afterwards. */
function excessLeftInYear(wages: number, mandatoryAbove: number): number {
  const ofYear = total(paidInOtherPeriods('SupplementalWages')) + wages - mandatoryAbove;
  if (ofYear <= 0) return 0;
  const borne = paidInOtherPeriods('SupplementalIncomeTax').map(
    ({ attributes }) => (attributes?.['excess'] ?? 0) as number,
  );
  return ofYear - sum(borne);
}

export function supplementalIncomeTax(): number | null {
  const wages = wageType('SupplementalWages');
  if (wages === 0) return null;
  const { supplementalRate, mandatoryRate, mandatoryAbove } = figures<WithholdingFigures>('Withholding');

  // The mandatory rate holds whatever the Form W-4 says.
  const earlier = total(paidInOtherPeriods('SupplementalWages').filter(({ start }) => start < periodStart));
  const statedExcess =
    Math.max(earlier + statedBefore('SupplementalWages'), mandatoryAbove) - Math.max(earlier, mandatoryAbove);
  const ownExcess = statedExcess + addedAboveLimit('SupplementalWages', mandatoryAbove);
  const excess = Math.max(Math.min(ownExcess, excessLeftInYear(wages, mandatoryAbove)), 0);
  if (excess > 0) setResultAttribute('excess', excess);
  const onExcess = excess * mandatoryRate;
  const rest = wages - excess;
  const form = formW4();
  if (form.isExempt) return limitedToWages(rounded(onExcess));
  if (usesFlatRate()) return limitedToWages(rounded(onExcess + rest * supplementalRate));

  // Before the period's regular pay, the wages are added to the regular wages of the last period that had any.
  const isAlone = isOffCycle && regularWages() === 0;
  const regular = isAlone ? lastRegularWages() : regularWages();
  const onRegular = isAlone ? rounded(withholdingByWorksheet(regular, form)) : wageType('IncomeTax');
  return limitedToWages(rounded(onExcess + withholdingByWorksheet(regular + rest, form)) - onRegular);
}
