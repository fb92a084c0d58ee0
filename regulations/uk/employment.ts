// Which pay and tax of the year count towards this period's cumulative tax.
import { isOfThisPeriod, paidThisYear, total } from '../common/year-to-date';
import { hasLeftBy, startOfTaxYear } from './tax-year';

export interface PayAndTax {
  pay: number;
  tax: number;
}

/** What the result of IncomeTax keeps for later periods. */
export interface TaxRecord {
  /** The code, if the period was taxed on the week 1 or month 1 basis. */
  nonCumulativeCode?: string;
  /** The figures of the P45, which another division cannot read from the case. */
  p45?: PayAndTax;
  /** The part that was paid after leaving, which stands outside the cumulative figures. */
  afterLeaving?: PayAndTax;
  hasFlatRate?: boolean;
}

export interface EmploymentToDate extends PayAndTax {
  p45: PayAndTax | null;
  /** The employee's latest pay came from another division. */
  hasMovedOn: boolean;
}

export function taxRecordOf(payment: CyclePayment | undefined): TaxRecord {
  return (payment?.attributes?.['record'] ?? {}) as TaxRecord;
}

function overlaps(left: DatePeriod, right: DatePeriod): boolean {
  return left.start <= right.end && right.start <= left.end;
}

/** A move overlaps in one period at most. Two jobs side by side overlap in more, or one has a flat code such as BR. */
function isSecondJob(division: string, pay: CyclePayment[], tax: CyclePayment[], hasFlatRate: boolean): boolean {
  const paid = pay.filter((payment) => payment.value > 0 && !isOfThisPeriod(payment));
  const theirs = paid.filter(({ otherDivision }) => otherDivision === division);
  const ours = [
    ...paid.filter(({ otherDivision }) => otherDivision === null),
    ...(wageType('TaxablePay') > 0 ? [period] : []),
  ];
  const sideBySide = Math.min(
    theirs.filter((their) => ours.some((our) => overlaps(our, their))).length,
    ours.filter((our) => theirs.some((their) => overlaps(our, their))).length,
  );
  const isFlatThere = tax.some((payment) => payment.otherDivision === division && taxRecordOf(payment).hasFlatRate);
  return sideBySide > 1 || (sideBySide > 0 && (hasFlatRate || isFlatThere));
}

/** The P45 counts only in the tax year of its date. */
function enteredP45(): (PayAndTax & { date: DateTime }) | null {
  const [pay, tax] = ['PreviousPay', 'PreviousTax'].map((field) => getRawCaseValue(field, payDay.endOfDay()));
  if (!pay?.start || pay.start < startOfTaxYear(payDay)) return null;
  return { pay: pay.value as number, tax: (tax?.value ?? 0) as number, date: pay.start };
}

/** A P45 holds all pay of the year to its date. So it stands in for this employer's own earlier pay, after a rehire or a move. */
function includesOwnPay(p45: PayAndTax & { date: DateTime }, pay: CyclePayment[]): boolean {
  const before = pay.filter(({ start }) => start <= p45.date);
  if (before.every(({ value }) => value === 0)) return false;
  if (hasLeftBy(p45.date) || hasLeftBy(p45.date.addDays(1)) || total(before) === p45.pay) return true;
  if (before.some(({ end, value }) => value !== 0 && end <= p45.date.endOfDay())) {
    warn(
      'The P45 is dated after periods that this employer has paid, and both are counted. If it holds that pay, enter the case Leaving for the time away.',
    );
  }
  return false;
}

export function employmentToDate(hasFlatRate: boolean): EmploymentToDate {
  const [allPay, allTax] = [paidThisYear('TaxablePay'), paidThisYear('IncomeTax')];
  const divisions = new Set(allPay.flatMap(({ otherDivision }) => otherDivision ?? []));
  const secondJobs = [...divisions].filter((division) => isSecondJob(division, allPay, allTax, hasFlatRate));
  for (const division of secondJobs) {
    warn(
      `The employee is also paid in the division ${division}. That is taxed as a separate job, so its pay and tax are not counted here.`,
    );
  }
  const isEarlier = ({ start, otherDivision }: CyclePayment): boolean =>
    otherDivision === null ? start < periodStart : start <= periodEnd && !secondJobs.includes(otherDivision);

  const entered = enteredP45();
  const coveredUntil = entered && includesOwnPay(entered, allPay.filter(isEarlier)) ? entered.date : null;
  const counts = (payment: CyclePayment): boolean =>
    isEarlier(payment) && (coveredUntil === null || payment.start > coveredUntil);
  const tax = allTax.filter(counts);
  const p45 =
    entered ?? taxRecordOf(tax.findLast((paid) => paid.otherDivision !== null && taxRecordOf(paid).p45)).p45 ?? null;
  const lastOwn = allPay.findLast(({ otherDivision, value }) => otherDivision === null && value !== 0);
  return {
    pay: (p45?.pay ?? 0) + total(allPay.filter(counts)),
    tax: (p45?.tax ?? 0) + total(tax),
    p45: p45 && { pay: p45.pay, tax: p45.tax },
    hasMovedOn: allPay.some(
      ({ otherDivision, end, value }) =>
        otherDivision !== null &&
        !secondJobs.includes(otherDivision) &&
        value !== 0 &&
        (!lastOwn || end >= lastOwn.end),
    ),
  };
}
