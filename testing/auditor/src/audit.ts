import { checkFrozen } from './checks/frozen';
import { checkGross } from './checks/gross';
import { checkJournals } from './checks/journals';
import { checkPayments } from './checks/payments';
import { checkPayslips } from './checks/payslips';
import { checkUkIncomeTax } from './checks/uk-income-tax';
import { checkUkNationalInsurance } from './checks/uk-national-insurance';
import { checkUsIncomeTax } from './checks/us-income-tax';
import { checkUsLimits } from './checks/us-limits';
import { Findings } from './findings';
import type { Folder } from './folder';
import { Year } from './year';

const COMMON_CHECKS = [checkGross, checkPayments, checkPayslips, checkJournals, checkFrozen];
const CHECKS_OF_LAW = { UK: [checkUkIncomeTax, checkUkNationalInsurance], US: [checkUsLimits, checkUsIncomeTax] };

/** A document that is missing or cannot be read is a finding too. */
export function audit(folder: Folder): Findings {
  const findings = new Findings();
  try {
    const year = new Year(folder);
    for (const check of [...COMMON_CHECKS, ...CHECKS_OF_LAW[year.records.country]]) check(year, findings);
  } catch (error) {
    findings.add({ check: 'documents' }, (error as Error).message);
  }
  return findings;
}
