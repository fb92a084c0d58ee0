import { placesOf } from '@wagewright/banking';
import type { OpenCorrection } from '@wagewright/contracts';
import {
  amountOf,
  isRounding,
  isSummable,
  type JobPay,
  type PayItem,
  type Section,
  type Statement,
  sumOfPayments,
  type Totals,
  totalsOf,
} from '@wagewright/payruns';
import { Decimal } from '@wagewright/values';
import {
  type Correction,
  correctionsOf,
  differenceOf,
  fieldPartsOf,
  isPaidBy,
  type Part,
  storedPartsOf,
} from './breakdown';

export interface PayslipLine {
  readonly item: PayItem;
  readonly section: Section;
  readonly amount: Decimal;
  /** Null for a rate. */
  readonly yearToDate: Decimal | null;
  readonly parts: readonly Part[];
  /** They add up to the amount. */
  readonly corrections: readonly Correction[];
}

export interface Payslip {
  readonly statement: Statement;
  readonly lines: readonly PayslipLine[];
  readonly yearToDate: Totals;
  /** The year's pay in other currencies, which `yearToDate` leaves out. */
  readonly otherCurrencies: readonly (Totals & Pick<Statement, 'currency' | 'places'>)[];
  /** What the net pay has beyond the lines comes from rounding them. */
  readonly isOtherRounding: boolean;
  /** Corrected earnings that no line pays in just that amount. */
  readonly otherCorrections: readonly Correction[];
}

function payslipOf(
  statement: Statement,
  pay: JobPay,
  open: readonly OpenCorrection[],
  partsOf: (item: PayItem) => Part[],
): Payslip {
  const { items, job } = pay;
  const { employee, amounts, payments, currency, places, isRepeat, other } = statement;
  const ofYear = payments.filter(({ result }) => !result.period.start.isBefore(job.cycleStart));
  const byCurrency = Map.groupBy(ofYear, (payment) => payment.currency);
  const sums = sumOfPayments(byCurrency.get(currency) ?? []);
  byCurrency.delete(currency);
  if (byCurrency.size > 0)
    pay.notices.add('Earlier periods were paid in another currency, so their amounts to date stand apart', employee);
  const isOpen = ({ period, item }: Correction): boolean =>
    open.some(
      ({ periodStart, wageTypeNumber }) => periodStart.equals(period.start) && item.number?.equals(wageTypeNumber),
    );
  const corrections = correctionsOf(statement, pay).filter((correction) => !isOpen(correction));

  const lines = items.all.flatMap((item): PayslipLine[] => {
    // A regulation without any attributes still gets a payslip that shows all it has.
    const section = item.section ?? (items.areClassified ? null : 'info');
    const [amount, sum] = [amountOf(amounts, item), amountOf(sums, item)];
    const own = corrections.filter((correction) => isPaidBy(correction, item));
    if (section === null || section === 'net' || (amount.isZero() && sum.isZero() && own.length === 0)) return [];
    return [
      {
        item,
        section,
        amount,
        yearToDate: isSummable(item) ? sum : null,
        parts: isRepeat || amount.isZero() ? [] : partsOf(item),
        corrections: Decimal.sum(own.map(differenceOf)).equals(amount) ? own : [],
      },
    ];
  });
  const shown = new Set(lines.flatMap((line) => line.corrections));
  const isEarning = ({ item }: Correction): boolean =>
    item.retroOf.length === 0 && (items.areClassified ? item.section === 'earning' : item.number !== null);
  return {
    statement,
    lines,
    yearToDate: totalsOf(sums, items, places),
    otherCurrencies: Array.from(byCurrency, ([code, own]) => ({
      ...totalsOf(sumOfPayments(own), items, placesOf(code)),
      currency: code,
      places: placesOf(code),
    })),
    isOtherRounding: isRounding(other, amounts, places),
    otherCorrections: corrections.filter((correction) => !shown.has(correction) && isEarning(correction)),
  };
}

export async function* payslipsOf(pay: JobPay, employeeIds: readonly number[]): AsyncGenerator<Payslip[]> {
  for await (const statements of pay.statements(employeeIds)) {
    const employees = statements.map(({ employee }) => employee);
    const lineParts = await pay.lineParts(employees);
    const corrections = await pay.parts.results.openCorrections(employees.map(({ id }) => id));
    const open = Map.groupBy(corrections, ({ employeeId }) => employeeId);
    yield statements.map((statement) =>
      payslipOf(statement, pay, open.get(statement.employee.id) ?? [], (item) =>
        item.partsBy.length > 0
          ? fieldPartsOf(statement, item, pay, lineParts.get(statement.employee.id) ?? [])
          : storedPartsOf(statement, item, pay),
      ),
    );
  }
}
