// PAYE by HMRC's tax table routines: the tax on the year so far, less what has been deducted.
import { readTaxCode, type TaxCode } from './tax-code';
import { cut, figures, hasLeftBy, payInterval, startOfTaxYear } from './tax-year';

export interface IncomeTaxRates {
  /** Of taxable pay in a year. The top band has no limit. */
  bands: { rate: number; upTo?: number }[];
  flatRates: Record<string, number | undefined>;
  /** The share of a period's pay that may be deducted. */
  overridingLimit: number;
}

/** Such as 3 of 12 in month 3. On the week 1 or month 1 basis, every period is the year's first. */
interface YearSoFar {
  elapsed: number;
  unitsPerYear: number;
}

/** The free pay of one week or month; for a K code, the additional pay. Large codes go in blocks of 500. */
function payAdjustment(codeNumber: number, unitsPerYear: number): number {
  if (codeNumber === 0) return 0;
  const blocks = Math.floor((codeNumber - 1) / 500);
  const remainder = codeNumber - blocks * 500;
  const ofBlock = round(5000 / unitsPerYear, 2, 'ceiling');
  const ofRemainder = round(cut((remainder * 10 + 9) / unitsPerYear, 4), 2, 'ceiling');
  return blocks * ofBlock + ofRemainder;
}

function taxByBands(taxablePay: number, { bands }: IncomeTaxRates, { elapsed, unitsPerYear }: YearSoFar): number {
  if (taxablePay <= 0) return 0;
  const toDate = (annualAmount: number): number => cut((annualAmount * elapsed) / unitsPerYear, 4);
  let annualThreshold = 0;
  let annualThresholdTax = 0;
  for (const { rate, upTo } of bands) {
    // The band is chosen with the pence, and the tax is worked out without them.
    if (upTo === undefined || taxablePay <= Math.ceil(toDate(upTo))) {
      const taxInBand = cut((cut(taxablePay, 0) - toDate(annualThreshold)) * rate, 4);
      return cut(toDate(annualThresholdTax) + taxInBand, 2);
    }
    annualThresholdTax += (upTo - annualThreshold) * rate;
    annualThreshold = upTo;
  }
  throw new Error('The last band of the lookup IncomeTax must have no upTo');
}

function taxDueToDate(payToDate: number, code: TaxCode, rates: IncomeTaxRates, year: YearSoFar): number {
  if (code.kind === 'noTax') return 0;
  if (code.kind === 'flatRate') {
    const rate = rates.flatRates[code.letters];
    if (rate === undefined) throw new Error(`${code.region} has no tax code ${code.letters} in this tax year`);
    return cut(cut(Math.max(payToDate, 0), 0) * rate, 2);
  }
  const adjustment = payAdjustment(code.number, year.unitsPerYear) * year.elapsed;
  return taxByBands(code.kind === 'K' ? payToDate + adjustment : payToDate - adjustment, rates, year);
}

/** A figure of the P45, which counts only in the tax year of its date. */
function fromPreviousEmployment(field: 'PreviousPay' | 'PreviousTax'): number {
  const entry = getRawCaseValue(field, payDay.endOfDay());
  return entry?.start && entry.start >= startOfTaxYear(payDay) ? (entry.value as number) : 0;
}

/** Negative for a refund. */
function taxOfPeriod(pay: number, code: TaxCode, rates: IncomeTaxRates): number {
  const { length, unitsPerYear } = payInterval();
  const periodAlone = { elapsed: length, unitsPerYear };
  if (hasLeftBy(periodStart)) {
    if (wageType('Salary') !== 0) warn('Salary is paid after the employee has left. Give the Salary an end.');
    // A payment after the P45 is taxed by code 0T, and earns no refund.
    return taxDueToDate(pay, { ...code, kind: 'suffix', number: 0 }, rates, periodAlone);
  }

  // Weeks 54 and 56 of fortnightly and four-weekly pay count as week 53 does.
  const isWeek53 = periodNumber > periodsPerYear;
  if (isWeek53 || code.isMarkedWeek1Month1 || caseValueOnPayDay<boolean | null>('Week1Month1')) {
    return taxDueToDate(pay, code, rates, periodAlone);
  }

  const payToDate = fromPreviousEmployment('PreviousPay') + paidToDate('TaxablePay') + pay;
  const taxDeducted = fromPreviousEmployment('PreviousTax') + paidToDate('IncomeTax');
  return taxDueToDate(payToDate, code, rates, { elapsed: periodNumber * length, unitsPerYear }) - taxDeducted;
}

export function incomeTax(): number | null {
  const pay = wageType('TaxablePay');
  const codeText = caseValueOnPayDay<string | null>('TaxCode');
  if (codeText === null && pay === 0) return null;
  const code = codeText === null ? null : readTaxCode(codeText);
  if (code === null) throw new Error('There is no valid tax code on the pay day. Enter the case TaxCode');

  const rates = figures<IncomeTaxRates>('IncomeTax', code.region);
  const tax = taxOfPeriod(pay, code, rates);
  if (tax < 0 && pay === 0) warn('Tax is refunded in a period without pay. For a leaver, enter the case Leaving.');

  // What the limit holds back is still due to date, so the cumulative basis collects it later.
  return Math.min(tax, cut(Math.max(pay, 0) * rates.overridingLimit, 2));
}
