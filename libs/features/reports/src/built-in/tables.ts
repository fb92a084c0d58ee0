import { isReleased } from '@wagewright/payroll';
import type { JobPay, Statement, Totals } from '@wagewright/payruns';
import { Culture } from '../documents/cultures';
import type { Column, ColumnKind, ReportData, TableSource } from '../documents/tables';

export function columnsOf(kind: ColumnKind, ...names: string[]): Column[] {
  return names.map((name) => ({ name, kind }));
}

export const employeeColumns = columnsOf('text', 'Employee', 'LastName', 'FirstName');

export function employeeCells({ employee }: Pick<Statement, 'employee'>): string[] {
  return [employee.identifier, employee.lastName, employee.firstName];
}

/** By the names of their columns. */
export const totalNames: Readonly<Record<string, keyof Totals>> = {
  TotalEarnings: 'earnings',
  TotalDeductions: 'deductions',
  NotItemised: 'other',
  NetPay: 'net',
  EmployerCosts: 'employerCosts',
};

/** Numbers a column whose name an earlier one has. */
export function withDistinctNames(columns: readonly Column[]): Column[] {
  const counts = new Map<string, number>();
  return columns.map((column) => {
    const count = (counts.get(column.name) ?? 0) + 1;
    counts.set(column.name, count);
    return count === 1 ? column : { ...column, name: `${column.name} (${count})` };
  });
}

export function jobReport(
  pay: JobPay,
  name: string,
  title: string,
  culture: string,
  tables: TableSource[],
): ReportData {
  const { job } = pay;
  const period = new Culture(culture).period({ start: job.periodStart, end: job.periodEnd });
  // A released job's documents stay the same while it moves on to Complete.
  const state = pay.isVoid ? ' (taken back)' : isReleased(job) ? '' : ` (${job.jobStatus})`;
  const payDay = pay.payDay ? [`Pay day ${new Culture(culture).date(pay.payDay)}`] : [];
  const subtitle = [pay.employer.name, period, ...payDay, `Job ${job.name}${state}`].join(' · ');
  return { name, title, subtitle, culture, parameters: {}, relations: [], tables };
}
