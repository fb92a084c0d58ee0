import { type Payslip, totalOf } from '../documents/payslips';
import { amountIn, readTables } from '../documents/tables';
import type { Findings, Subject } from '../findings';
import { paths } from '../folder';
import { formatCents, sumOf } from '../money';
import { nameOf } from '../records';
import type { Release, Year } from '../year';

const SECTIONS = { TotalEarnings: 'earning', TotalDeductions: 'deduction', EmployerCosts: 'employerCost' };
const TOTALS = [...Object.keys(SECTIONS), 'NetPay'];
export const DEBT_WAGE_TYPES = ['900.1', '900.2'];

export function subjectOf(check: Subject['check'], { employee, job }: Payslip): Subject {
  return { check, employee: nameOf(employee), job };
}

function checkSums({ payslip, earlier }: Release, findings: Findings): void {
  const { totals, lines, gross, net } = payslip;
  const subject = subjectOf('payslips', payslip);
  for (const [column, section] of Object.entries(SECTIONS)) {
    const own = lines.filter((line) => line['Section'] === section);
    const expected = sumOf(own, (line) => amountIn(line, 'Amount'));
    findings.compare(subject, column, amountIn(totals, column), expected);
  }
  findings.compare(subject, 'NetPay', net, gross - amountIn(totals, 'TotalDeductions'));
  if (net < 0n) findings.add(subject, `The net pay of ${formatCents(net)} is negative`);

  const toDate = [...earlier.filter(({ period }) => period <= payslip.period), payslip];
  for (const column of TOTALS) {
    const expected = sumOf(toDate, (own) => amountIn(own.totals, column));
    findings.compare(subject, `${column}YearToDate`, amountIn(totals, `${column}YearToDate`), expected);
  }
}

function checkRegister(year: Year, job: number, findings: Findings): void {
  const { Register = [] } = readTables(year.folder, paths.atYearEnd(paths.ofJob(job, 'register')));
  const payslips = year.payslipsOf(job);
  for (const name of [...payslips.map(({ totals }) => totals['Employee']), null]) {
    const rows = Register.filter((row) => row['Employee'] === name);
    const own = payslips.filter(({ totals }) => name === null || totals['Employee'] === name);
    for (const column of TOTALS) {
      findings.compare(
        { check: 'payslips', job },
        `${column} of ${name ?? 'all employees'} in the register`,
        sumOf(rows, (row) => amountIn(row, column)),
        sumOf(own, ({ totals }) => amountIn(totals, column)),
      );
    }
  }
}

/** Payslips add up, carry their totals forward and agree with the register. No more of a debt is recovered than arose. */
export function checkPayslips(year: Year, findings: Findings): void {
  for (const release of year.releases) checkSums(release, findings);
  for (const { job } of year.keptJobs) checkRegister(year, job, findings);
  for (const employee of year.records.employees) {
    const excess = totalOf(year.standingOf(employee), ...DEBT_WAGE_TYPES);
    const subject = { check: 'payslips', employee: nameOf(employee) } as const;
    if (excess > 0n) findings.add(subject, `${formatCents(excess)} more was recovered than was carried as a debt`);
  }
}
