// PAYE by HMRC's tax table routines: the tax on the year so far, less what has been deducted.
import { hasPay } from '../common/earnings';
import { paidInThisPeriod, paidThisYear } from '../common/year-to-date';
import { employmentToDate, type PayAndTax, type TaxRecord, taxRecordOf } from './employment';
import {
  type Basis,
  dueStandingAlone,
  payTakenBack,
  refundOf,
  type TakenBack,
  takenBackByOthers,
  totalTakenBack,
} from './pay-taken-back';
import { readTaxCode, type TaxCode } from './tax-code';
import { cut, figures, hasLeftBy, payInterval } from './tax-year';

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

/** The tax on one period's pay, as on the week 1 or month 1 basis. */
function taxAlone(pay: number, code: TaxCode): number {
  const { length, unitsPerYear } = payInterval();
  return taxDueToDate(pay, code, figures<IncomeTaxRates>('IncomeTax', code.region), { elapsed: length, unitsPerYear });
}

/** The tax due by the end of a period of the year, less what has been deducted. */
function cumulativeTax({ pay, tax }: PayAndTax, code: TaxCode, periodOfYear: number): number {
  const { length, unitsPerYear } = payInterval();
  const rates = figures<IncomeTaxRates>('IncomeTax', code.region);
  return taxDueToDate(pay, code, rates, { elapsed: periodOfYear * length, unitsPerYear }) - tax;
}

function codeOn(periodOffset: number): TaxCode | null {
  const text = caseValueOnPayDay<string | null>('TaxCode', periodOffset);
  return text === null ? null : readTaxCode(text);
}

/** Weeks 54 and 56 of fortnightly and four-weekly pay count as week 53 does. */
function isCumulative(code: TaxCode, periodOffset: number): boolean {
  const isWeek53 = periodNumber + periodOffset > periodsPerYear;
  return !isWeek53 && !code.isMarkedWeek1Month1 && !caseValueOnPayDay<boolean | null>('Week1Month1', periodOffset);
}

function ownResult(name: string, start: DateTime): CyclePayment | undefined {
  return paidThisYear(name).find((paid) => paid.otherDivision === null && paid.start === start);
}

/** Pay that is taken back returns the tax that it bore in its own period, and never more than that period deducted. */
function refundByPeriod(periods: TakenBack[], codeOf: (earlier: TakenBack) => TaxCode): number {
  const refunds = periods.map((earlier) => {
    const [niable, taxable, tax] = ['NiablePay', 'TaxablePay', 'IncomeTax'].map(
      (name) => ownResult(name, earlier.start)?.value ?? 0,
    );
    const beforeTax = Math.max((niable ?? 0) - (taxable ?? 0), 0);
    const refund = refundOf((earnings) => taxAlone(earnings - beforeTax, codeOf(earlier)), [earlier]);
    return ownResult('NiablePay', earlier.start)?.attributes?.['takenBack']
      ? refund
      : Math.max(refund, -Math.max(tax ?? 0, 0));
  });
  return sum(refunds);
}

/** Someone who comes back during a period is paid for the new employment in it. */
function isAfterLeaving({ start, end }: DatePeriod): boolean {
  return hasLeftBy(start) && hasLeftBy(end);
}

/** The earlier payments after leaving whose tax still stands alone. A rehire's cumulative tax has taken in those before it. */
function paidAfterLeaving(code: TaxCode): CyclePayment[] {
  const earlier = paidThisYear('IncomeTax').filter(({ start }) => start < periodStart);
  const lastCumulative = earlier.findLastIndex((paid) => {
    if (paid.otherDivision !== null || taxRecordOf(paid).afterLeaving) return false;
    const [pay, offset] = [ownResult('TaxablePay', paid.start)?.value ?? 0, getPeriodOffset(paid.start)];
    return (pay > 0 || (pay === 0 && paid.value !== 0)) && isCumulative(codeOn(offset) ?? code, offset);
  });
  return earlier.slice(lastCumulative + 1).filter((paid) => taxRecordOf(paid).afterLeaving);
}

/** A payment after the P45 is taxed by code 0T and earns no refund. Taking back the employment's own pay corrects its figures. */
function taxAfterLeaving(pay: number, code: TaxCode, toDate: PayAndTax, record: TaxRecord): number {
  const noAllowance: TaxCode = { ...code, kind: 'suffix', number: 0 };
  const standingAlone = payTakenBack().length === 0 ? [] : paidAfterLeaving(code);
  const wasAfterLeaving = ({ start }: TakenBack): boolean =>
    standingAlone.some((paid) => paid.otherDivision === null && paid.start === start);
  const ofEmployment = payTakenBack().filter((earlier) => !wasAfterLeaving(earlier));
  const afterLeaving = {
    pay: pay + totalTakenBack(ofEmployment),
    tax:
      taxAlone(pay + totalTakenBack(), noAllowance) +
      refundByPeriod(payTakenBack().filter(wasAfterLeaving), () => noAllowance),
  };
  if (afterLeaving.pay !== 0) record.afterLeaving = afterLeaving;
  if (ofEmployment.length === 0) return afterLeaving.tax;

  let lastOffset = 0;
  while (lastOffset > cycleStartOffset && isAfterLeaving(getPeriod(lastOffset))) lastOffset--;
  const lastCode = codeOn(lastOffset) ?? code;
  if (!isCumulative(lastCode, lastOffset))
    return afterLeaving.tax + refundByPeriod(ofEmployment, ({ offset }) => codeOn(offset) ?? lastCode);
  const earlier = standingAlone.flatMap((paid) => taxRecordOf(paid).afterLeaving ?? []);
  const employment = {
    pay: toDate.pay - sum(earlier.map((paid) => paid.pay)) - totalTakenBack(ofEmployment),
    tax: toDate.tax - sum(earlier.map((paid) => paid.tax)),
  };
  return afterLeaving.tax + Math.min(cumulativeTax(employment, lastCode, periodNumber + lastOffset), 0);
}

function basisOf(pay: number, code: TaxCode): Basis {
  return { pay, dueOn: (earnings) => taxAlone(earnings, code) };
}

function statedBasis(): Basis | null {
  const { nonCumulativeCode } = taxRecordOf(ownResult('IncomeTax', periodStart));
  const code = nonCumulativeCode === undefined ? null : readTaxCode(nonCumulativeCode);
  return code && basisOf(paidInThisPeriod('TaxablePay'), code);
}

/** Negative for a refund. */
function taxOfPeriod(pay: number, code: TaxCode, toDate: PayAndTax, record: TaxRecord): number {
  if (isAfterLeaving(period)) {
    const last = ownResult('IncomeTax', periodStart);
    const wasInEmployment = last !== undefined && !taxRecordOf(last).afterLeaving;
    // The leaving was entered late, and a later period has taken this pay back with its tax. So it is not taxed anew by code 0T.
    if (wasInEmployment && pay === paidInThisPeriod('TaxablePay') && takenBackByOthers() > 0) return last.value;
    return taxAfterLeaving(pay, code, toDate, record);
  }
  if (isCumulative(code, 0)) return cumulativeTax({ pay: toDate.pay + pay, tax: toDate.tax }, code, periodNumber);
  record.nonCumulativeCode = caseValueOnPayDay<string | null>('TaxCode') ?? undefined;
  return dueStandingAlone('IncomeTax', basisOf(pay, code), statedBasis, (takenBack) =>
    refundByPeriod(takenBack, ({ offset }) => codeOn(offset) ?? code),
  );
}

export function incomeTax(): number | null {
  const pay = wageType('TaxablePay');
  // A leaver's code may have been ended before pay is taken back.
  const lastTakenBack = payTakenBack().at(-1);
  const code = codeOn(0) ?? (lastTakenBack && pay < 0 ? codeOn(lastTakenBack.offset) : null);
  if (code === null) {
    if (hasPay(pay)) reportMissingFact('There is no valid tax code on the pay day. Enter the case TaxCode.');
    return null;
  }

  const hasFlatRate = code.kind === 'flatRate';
  const toDate = employmentToDate(hasFlatRate);
  // The division that now pays the employee gives any refund.
  if (pay === 0 && toDate.hasMovedOn && payTakenBack().length === 0) return null;
  const record: TaxRecord = { ...(toDate.p45 && { p45: toDate.p45 }), ...(hasFlatRate && { hasFlatRate }) };
  const tax = taxOfPeriod(pay, code, toDate, record);
  if (Object.keys(record).length > 0) setResultAttribute('record', record);
  if (tax < 0 && pay === 0 && wageType('PeriodEarnings') === 0 && payTakenBack().length === 0)
    warn('Tax is refunded in a period without pay. For a leaver, enter the case Leaving.');

  // What the limit holds back is still due to date, so the cumulative basis collects it later.
  const { overridingLimit } = figures<IncomeTaxRates>('IncomeTax', code.region);
  return Math.min(tax, cut(Math.max(pay, 0) * overridingLimit, 2));
}
