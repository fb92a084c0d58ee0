import { grossOf, type Payslip, totalOf } from '../documents/payslips';
import { amountIn, readTables, type Row } from '../documents/tables';
import type { Findings } from '../findings';
import { paths } from '../folder';
import { type Cents, sumOf } from '../money';
import type { Records } from '../records';
import type { Year } from '../year';
import { DEBT_WAGE_TYPES } from './payslips';

/** The debit of each account, or as a negative amount its credit. */
type Postings = Partial<Record<string, Cents>>;

function postingsOf(payslips: readonly Payslip[], country: Records['country']): Postings {
  const total = (...wageTypes: string[]): Cents => totalOf(payslips, ...wageTypes);
  const pay = {
    Wages: grossOf(payslips),
    'Net wages payable': -sumOf(payslips, ({ net }) => net),
    'Employee debts': -total(...DEBT_WAGE_TYPES),
  };
  if (country === 'UK')
    return { ...pay, "Employer's National Insurance": total('700'), 'HMRC payable': -total('500', '510', '700') };
  return {
    ...pay,
    'Payroll tax expense': total('700', '710', '720'),
    'Federal taxes payable': -total('500', '510', '511', '520', '521', '700', '710'),
    'FUTA payable': -total('720'),
  };
}

function compare(findings: Findings, job: number, what: string, rows: readonly Row[], expected: Postings): void {
  const accounts = new Set([...Object.keys(expected), ...rows.flatMap((row) => row['Account'] ?? [])]);
  for (const account of accounts) {
    const own = rows.filter((row) => row['Account'] === account);
    const posted = sumOf(own, (row) => amountIn(row, 'Debit') - amountIn(row, 'Credit'));
    findings.compare({ check: 'journals', job }, `The debit of ${account} in ${what}`, posted, expected[account] ?? 0n);
  }
}

/** Each journal posts its job's payslips. With its reversal, it posts nothing if the job was taken back. */
export function checkJournals(year: Year, findings: Findings): void {
  for (const { job } of year.jobs) {
    // A deleted job that paid nobody leaves nothing behind.
    if (year.takingBackOf(job)?.isDeleted && year.payslipsOf(job).length === 0) continue;
    const { Journal = [], Reversal = [] } = readTables(year.folder, paths.atYearEnd(paths.ofJob(job, 'journal')));
    const postings = postingsOf(year.payslipsOf(job), year.records.country);
    compare(findings, job, 'the journal', Journal, postings);
    compare(
      findings,
      job,
      'the journal and its reversal',
      [...Journal, ...Reversal],
      year.takingBackOf(job) ? {} : postings,
    );
  }
}
