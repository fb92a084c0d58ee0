import { type Payslip, totalOf } from '../documents/payslips';
import type { Findings } from '../findings';
import { HIGHEST_PERCENT, nationalInsurance, type Payer } from '../law/uk-national-insurance';
import { type Cents, divideUp, exactly, max, min, sumOf, sumOfRanges } from '../money';
import type { Release, Year } from '../year';
import { subjectOf } from './payslips';

const WAGE_TYPES = [
  ['employee', '510'],
  ['employer', '700'],
] as const;

/** A change to the earnings on which one period's contributions stand. */
interface Change {
  /** Null where the documents do not tell which period bore the contributions. */
  readonly before: Cents | null;
  readonly amount: Cents;
}

/** Back pay counts in the period that pays it, and pay that is taken back in the period that had paid it. */
class EarningsByPeriod {
  private readonly earnings = new Map<number, Cents>();
  private readonly raised = new Set<number>();
  private readonly withBackPay = new Set<number>();
  private readonly unknown = new Set<number>();

  add({ period, gross, corrections }: Payslip): Change[] {
    const cuts = corrections.filter(({ amount }) => amount < 0n);
    const changes = cuts.map((cut) => {
      // The period's earnings were partly paid later, so the cut may come from any back pay.
      if (this.raised.has(cut.period)) for (const own of [cut.period, ...this.withBackPay]) this.unknown.add(own);
      return this.change(cut.period, cut.amount);
    });
    for (const raise of corrections.filter(({ amount }) => amount > 0n)) {
      this.raised.add(raise.period);
      this.withBackPay.add(period);
    }
    return [...changes, this.change(period, gross - sumOf(cuts, ({ amount }) => amount))];
  }

  private change(period: number, amount: Cents): Change {
    const before = this.earnings.get(period) ?? 0n;
    this.earnings.set(period, before + amount);
    // More is taken back than the period has paid, so the rest comes from any other.
    if (before + amount < 0n) for (const own of this.earnings.keys()) this.unknown.add(own);
    return { before: this.unknown.has(period) ? null : before, amount };
  }
}

function changesBy({ payslip, earlier }: Release): Change[] {
  const earnings = new EarningsByPeriod();
  for (const other of earlier) earnings.add(other);
  return earnings.add(payslip);
}

/** Each payslip deducts the difference that it makes to the contributions of each period. */
export function checkUkNationalInsurance({ releases, records }: Year, findings: Findings): void {
  for (const release of releases) {
    const { payslip } = release;
    const dueOn = (pay: Cents, payer: Payer): Cents =>
      nationalInsurance(pay, payslip.employee.niCategory ?? '', payer, records.periodsPerYear);
    const changes = changesBy(release);
    for (const [payer, wageType] of WAGE_TYPES) {
      const ranges = changes.map(({ before, amount }) => {
        if (before !== null) return exactly(dueOn(before + amount, payer) - dueOn(before, payer));
        // The amount may be spread over every period so far, each of which rounds two bands.
        const rounding = 2n * BigInt(payslip.period);
        const atHighestRate = (part: Cents): Cents => divideUp(part * HIGHEST_PERCENT[payer], 100n) + rounding;
        return { least: -atHighestRate(-min(amount, 0n)), most: atHighestRate(max(amount, 0n)) };
      });
      const what = `The ${payer}'s National Insurance`;
      findings.compare(subjectOf('tax', payslip), what, totalOf([payslip], wageType), sumOfRanges(ranges));
    }
  }
}
