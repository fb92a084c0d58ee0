import { type Folder, paths } from '../folder';
import { type Cents, sumOf } from '../money';
import { employeeNamed, type EmployeeRecord, type Records, type YearEvent } from '../records';
import { amountIn, readTables, type Row } from './tables';

const PERIOD_EARNINGS = '290';

export type Job = Extract<YearEvent, { type: 'released' }>;

export interface Payslip extends Job {
  readonly employee: EmployeeRecord;
  readonly totals: Row;
  readonly gross: Cents;
  readonly net: Cents;
  readonly lines: readonly Row[];
  /** What its back pay changes in earlier periods. */
  readonly corrections: readonly { readonly period: number; readonly amount: Cents }[];
}

function periodOf({ periods }: Records, row: Row): number {
  const index = periods.findIndex(({ start }) => row['Start']?.startsWith(start));
  if (index < 0) throw new Error(`A payslip corrects ${row['Start']}, which starts no period of the year`);
  return index + 1;
}

export function readPayslips(folder: Folder, records: Records, job: Job): Payslip[] {
  const { Payslips = [], Lines = [] } = readTables(folder, paths.ofJob(job.job, 'payslips'));
  return Payslips.map((totals) => {
    const rows = Lines.filter((row) => row['Employee'] === totals['Employee']);
    return {
      ...job,
      employee: employeeNamed(records, totals['Employee'] ?? ''),
      totals,
      gross: amountIn(totals, 'TotalEarnings'),
      net: amountIn(totals, 'NetPay'),
      lines: rows.filter((row) => row['Kind'] === 'Line'),
      corrections: rows
        .filter((row) => row['Kind'] === 'Correction' && row['WageType'] === PERIOD_EARNINGS)
        .map((row) => ({ period: periodOf(records, row), amount: amountIn(row, 'Amount') })),
    };
  });
}

/** The sum of some wage types, named by their numbers, over some payslips. */
export function totalOf(payslips: readonly Payslip[], ...wageTypes: string[]): Cents {
  const lines = payslips.flatMap(({ lines }) => lines).filter((line) => wageTypes.includes(line['WageType'] ?? ''));
  return sumOf(lines, (line) => amountIn(line, 'Amount'));
}

export function grossOf(payslips: readonly Payslip[]): Cents {
  return sumOf(payslips, ({ gross }) => gross);
}

export function inPeriod(payslips: readonly Payslip[], period: number): Payslip[] {
  return payslips.filter((payslip) => payslip.period === period);
}
