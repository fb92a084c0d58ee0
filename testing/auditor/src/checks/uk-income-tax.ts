import { grossOf, inPeriod, type Payslip, totalOf } from '../documents/payslips';
import { factsKnownAt, valueOn } from '../earnings';
import type { Findings } from '../findings';
import { payeToDate } from '../law/uk-income-tax';
import { type Cents, exactly, max, min, type Range, sumOf } from '../money';
import type { Records } from '../records';
import { type Release, withholdingOf, type Year } from '../year';
import { subjectOf } from './payslips';

const INCOME_TAX = '500';

function codeOf(payslip: Payslip, period: number): string {
  const code = withholdingOf(payslip, period);
  if (typeof code !== 'string') throw new Error('The records have a Form W-4 for an employee in the UK');
  return code;
}

function taxAfter({ taxYear, periodsPerYear }: Records, periods: number, pay: Cents, code: string): Cents {
  const units = periodsPerYear === 12 ? 12n : 52n;
  return payeToDate(pay, code, taxYear, { elapsed: (BigInt(periods) * units) / BigInt(periodsPerYear), units });
}

/** Someone who leaves or comes back during a period is an employee in it. */
function isLeaverIn({ periods }: Records, { employee, calculatedStep }: Payslip, period: number): boolean {
  const { start = '', end = '' } = periods[period - 1] ?? {};
  return [start, end].every((day) => valueOn(factsKnownAt(employee, calculatedStep), 'HasLeft', day) === 'true');
}

/** The tax of all the period's jobs together, before the limit of half the pay. */
function taxOfPeriod(records: Records, { payslip, earlier }: Release): Range {
  const { period } = payslip;
  const [before, own] = [earlier.filter((other) => other.period < period), [...inPeriod(earlier, period), payslip]];
  const [pay, deducted, code] = [grossOf(own), totalOf(before, INCOME_TAX), codeOf(payslip, period)];
  const cumulativeAt = (last: number): Cents =>
    taxAfter(records, last, grossOf(before) + pay, codeOf(payslip, last)) - deducted;
  const hasLeft = isLeaverIn(records, payslip, period);
  if (!hasLeft && period <= records.periodsPerYear) return exactly(cumulativeAt(period));

  // Pay after leaving and pay in week 53 stand alone.
  const cuts = own.flatMap(({ corrections }) => corrections);
  const takenBack = max(
    sumOf(cuts, ({ amount }) => max(-amount, 0n)),
    -pay,
  );
  const alone = taxAfter(records, 1, pay + takenBack, hasLeft ? `${code.startsWith('S') ? 'S' : ''}0T` : code);
  // Pay that was taxed before the leaving was known keeps that tax if a later period has taken it back meanwhile.
  const wasTaxedInEmployment = own.some((other) => !isLeaverIn(records, other, period));
  const stated = totalOf(own.slice(0, -1), INCOME_TAX);
  const isFollowed = earlier.some((other) => other.period > period);
  const mayStay = hasLeft && wasTaxedInEmployment && isFollowed && payslip.gross === 0n;
  if (mayStay && totalOf(own, INCOME_TAX) === stated) return exactly(stated);
  if (takenBack === 0n) return exactly(alone);

  // An overpaid leaver's figures are corrected as of the last period of the employment.
  let last = period;
  while (last > 1 && isLeaverIn(records, payslip, last)) last--;
  const wasPaidAsLeaver = before.some(
    (other) => isLeaverIn(records, other, other.period) && (other.gross !== 0n || totalOf([other], INCOME_TAX) !== 0n),
  );
  if (hasLeft && !wasPaidAsLeaver && pay + takenBack === 0n) return exactly(min(cumulativeAt(last), 0n));
  return { least: alone - max(deducted, 0n), most: alone };
}

/** Each payslip brings the tax to date to what PAYE asks for on the pay to date. */
export function checkUkIncomeTax(year: Year, findings: Findings): void {
  for (const release of year.releases) {
    const { payslip, earlier } = release;
    const own = [...inPeriod(earlier, payslip.period), payslip];
    const { least, most } = taxOfPeriod(year.records, release);
    const limit = max(grossOf(own), 0n) / 2n;
    const what = `The income tax of period ${payslip.period}`;
    const expected = { least: min(least, limit), most: min(most, limit) };
    findings.compare(subjectOf('tax', payslip), what, totalOf(own, INCOME_TAX), expected);
  }
}
