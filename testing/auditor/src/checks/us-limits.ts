import { grossOf, type Payslip, totalOf } from '../documents/payslips';
import type { Findings, Subject } from '../findings';
import { ADDITIONAL_MEDICARE_FROM, atRate, FUTA_BASE, rates, SOCIAL_SECURITY_BASE } from '../law/us-taxes';
import { around, max, min } from '../money';
import { nameOf } from '../records';
import type { Year } from '../year';

function checkToDate(payslips: readonly Payslip[], subject: Subject, findings: Findings): void {
  const wages = max(grossOf(payslips), 0n);
  const covered = min(wages, SOCIAL_SECURITY_BASE);
  findings.compare(subject, "The year's Social Security wages", totalOf(payslips, '411'), covered);
  const taxes = [
    ['Social Security', '500', covered, rates.socialSecurity],
    ["employer's Social Security", '700', covered, rates.socialSecurity],
    ['Medicare', '510', wages, rates.medicare],
    ["employer's Medicare", '710', wages, rates.medicare],
    ['Additional Medicare Tax', '511', max(wages - ADDITIONAL_MEDICARE_FROM, 0n), rates.additionalMedicare],
    ['FUTA', '720', min(wages, FUTA_BASE), rates.futa],
  ] as const;
  for (const [name, wageType, base, rate] of taxes) {
    // Each payslip rounds by at most half a cent, and so does the year's figure.
    const { least, most } = around(atRate(base, rate), BigInt(payslips.length + 1) / 2n);
    const ceiling = rate === rates.socialSecurity ? min(most, atRate(SOCIAL_SECURITY_BASE, rate)) : most;
    findings.compare(subject, `The year's ${name}`, totalOf(payslips, wageType), { least, most: ceiling });
  }
}

/** The year's taxes are their rates of the year's wages, within each wage base. */
export function checkUsLimits(year: Year, findings: Findings): void {
  for (const employee of year.records.employees)
    checkToDate(year.standingOf(employee), { check: 'limits', employee: nameOf(employee) }, findings);
}
