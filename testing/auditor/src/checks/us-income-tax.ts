import { grossOf, inPeriod, type Payslip, totalOf } from '../documents/payslips';
import type { Findings } from '../findings';
import { atRate, rates, withholding } from '../law/us-taxes';
import { type Cents, max, min } from '../money';
import { type Release, withholdingOf, type Year } from '../year';
import { subjectOf } from './payslips';

const [REGULAR_TAX, SUPPLEMENTAL_TAX] = ['520', '521'];
const BONUS_AND_BACK_PAY = ['120', '291'];
const SOCIAL_SECURITY_AND_MEDICARE = ['500', '510', '511'];

function wagesOf(payslips: readonly Payslip[]): { regular: Cents; supplemental: Cents } {
  const supplemental = max(min(totalOf(payslips, ...BONUS_AND_BACK_PAY), grossOf(payslips)), 0n);
  return { regular: grossOf(payslips) - supplemental, supplemental };
}

function lastRegularWages({ payslip, earlier }: Release): Cents {
  for (let period = payslip.period - 1; period > 0; period--) {
    const { regular } = wagesOf(inPeriod(earlier, period));
    if (regular > 0n) return regular;
  }
  return 0n;
}

/** A period's jobs together withhold by the worksheet on its regular wages, and at the flat rate on the rest. */
export function checkUsIncomeTax({ releases, records }: Year, findings: Findings): void {
  for (const release of releases) {
    const { payslip, earlier } = release;
    const { period } = payslip;
    const form = withholdingOf(payslip, period);
    if (typeof form === 'string') throw new Error('The records have a tax code for an employee in the US');
    const byWorksheet = (wages: Cents): Cents => withholding(wages, form, records.periodsPerYear);
    const own = [...inPeriod(earlier, period), payslip];
    const { regular, supplemental } = wagesOf(own);
    const available = max(grossOf(own) - totalOf(own, ...SOCIAL_SECURITY_AND_MEDICARE), 0n);
    const onRegular = min(byWorksheet(regular), available);

    // The flat rate needs tax withheld from regular wages. Without that, both kinds of wages are taxed together.
    const otherPeriods = earlier.filter((other) => other.period !== period);
    const isFlat = onRegular > 0n || totalOf(otherPeriods, REGULAR_TAX) > 0n;
    const base = payslip.isOffCycle && regular === 0n ? lastRegularWages(release) : regular;
    const together = byWorksheet(base + supplemental) - byWorksheet(base);
    const onSupplemental = min(isFlat ? atRate(supplemental, rates.supplemental) : together, available - onRegular);

    const subject = subjectOf('tax', payslip);
    findings.compare(subject, `The tax on regular wages of period ${period}`, totalOf(own, REGULAR_TAX), onRegular);
    const what = `The tax on supplemental wages of period ${period}`;
    findings.compare(subject, what, totalOf(own, SUPPLEMENTAL_TAX), onSupplemental);
  }
}
