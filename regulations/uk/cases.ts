import { checkDated, checkNotNegative, checkSameStart, refuseField } from '../common/case-checks';
import type { IncomeTaxRates } from './income-tax';
import { readTaxCode } from './tax-code';
import { taxYearOf } from './tax-year';

export function checkTaxCode(): void {
  checkDated('TaxCode', 'Week1Month1');
  const start = getStart('TaxCode');
  if (cancellation || start === null || !hasValue('TaxCode')) return;
  const code = readTaxCode(getValue<string>('TaxCode'));
  if (code === null) return refuseField('TaxCode', 'must be a code such as 1257L, K585, S1257L, C0T, BR, D0 or NT');

  // A code may be entered before its year's data. The payrun checks it then.
  const rates = lookup<IncomeTaxRates | null>('IncomeTax', [taxYearOf(start), code.region]);
  if (code.kind === 'flatRate' && rates !== null && rates.flatRates[code.letters] === undefined) {
    refuseField(
      'TaxCode',
      `has no rate in ${code.region}, whose flat codes are ${Object.keys(rates.flatRates).join(', ')}`,
    );
  }

  // Each notice states its own basis, so a new code must not inherit that of the last one.
  if (!hasValue('Week1Month1') && getRawCaseValue('Week1Month1', start)?.value === true) {
    refuseField('Week1Month1', 'is in force. Enter it with the new code, as false for the cumulative basis');
  }
}

export function checkPreviousEmployment(): void {
  if (cancellation) return;
  checkDated('PreviousPay');
  checkSameStart('PreviousPay', 'PreviousTax');
  checkNotNegative('PreviousPay', 'PreviousTax');
  if (getValue('PreviousTax') > getValue('PreviousPay')) refuseField('PreviousTax', 'cannot be more than PreviousPay');
}

export function checkDirector(): void {
  const isDirector = ['Annual', 'Alternative'].includes(getValue<string>('DirectorMethod'));
  if (!cancellation && isDirector && !hasValue('DirectorAppointed')) {
    refuseField('DirectorAppointed', 'is needed for a director');
  }
}
