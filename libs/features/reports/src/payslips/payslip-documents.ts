import { ApiError, limits } from '@wagewright/contracts';
import { type JobPay, localizedName, type PayItem } from '@wagewright/payruns';
import type { Decimal, Period } from '@wagewright/values';
import { columnsOf, employeeCells, employeeColumns, jobReport, totalNames } from '../built-in/tables';
import { Culture } from '../documents/cultures';
import type { Layout, Sheet } from '../documents/layout/layout';
import { pageSizeOf } from '../documents/layout/style';
import type { ReportData, Row } from '../documents/tables';
import { differenceOf } from './breakdown';
import { type Payslip, payslipsOf } from './payslip';
import { PayslipSheet } from './payslip-sheet';

/** Without a culture, each payslip is in its employee's. */
export async function payslipLayout(
  pay: JobPay,
  employeeIds: readonly number[],
  culture: string | null,
): Promise<Layout> {
  if (employeeIds.length === 0) throw new ApiError(404, 'The job has no such payslips');
  if (employeeIds.length > limits.printedPayslips) {
    const cause = `The job has ${employeeIds.length} payslips, and a document holds ${limits.printedPayslips}`;
    throw new ApiError(400, `${cause}; ask for them in parts, with skip and top`);
  }
  const cultures = new Map<string, Culture>();
  const sheets: Sheet[] = [];
  let title = '';
  for await (const payslips of payslipsOf(pay, employeeIds)) {
    for (const payslip of payslips) {
      const name = culture ?? payslip.statement.employee.culture ?? pay.culture;
      const reader = cultures.get(name) ?? new Culture(name);
      cultures.set(name, reader);
      const sheet = new PayslipSheet(payslip, pay, reader);
      title ||= sheet.title;
      sheets.push(sheet.sheet());
    }
  }
  const [first = pay.culture, other] = cultures.keys();
  return {
    title,
    culture: other ? pay.culture : first,
    pageSize: pageSizeOf(pay.culture),
    orientation: 'portrait',
    sheets,
  };
}

function summaryRow({ statement, yearToDate }: Payslip, { payDay }: JobPay): Row {
  const figures = [statement, yearToDate].flatMap((totals) =>
    Object.values(totalNames).map((key) => totals[key].toString()),
  );
  return [...employeeCells(statement), statement.currency, ...figures, payDay?.toString() ?? null];
}

/** Parts and corrections explain the line before them, and are not added to it. */
function lineRows({ statement, lines, otherCorrections }: Payslip, culture: string): Row[] {
  const toRow = (
    section: string,
    kind: string,
    item: PayItem,
    period: Period,
    amount: Decimal | null,
    sum: Decimal | null = null,
  ): Row => [
    statement.employee.identifier,
    section,
    kind,
    item.number?.toString() ?? null,
    localizedName(item.name, item.localizations, culture),
    period.start.toString(),
    period.end.startOfDay().toString(),
    amount?.toString() ?? null,
    sum?.toString() ?? null,
  ];
  return [
    ...lines.flatMap(({ item, section, amount, yearToDate, parts, corrections }) => [
      toRow(section, 'Line', item, statement.result.period, amount, yearToDate),
      ...parts.map((part) => toRow(section, 'Part', item, part.period, part.amount)),
      ...corrections.map((it) => toRow(section, 'Correction', it.item, it.period, differenceOf(it))),
    ]),
    ...otherCorrections.map((it) => toRow('info', 'Correction', it.item, it.period, differenceOf(it))),
  ];
}

export function payslipTables(pay: JobPay, employeeIds: readonly number[], culture: string): ReportData {
  const pagesOf = (rowsOf: (payslip: Payslip) => Row[]) =>
    async function* (): AsyncGenerator<Row[]> {
      for await (const payslips of payslipsOf(pay, employeeIds)) yield payslips.flatMap(rowsOf);
    };
  const names = Object.keys(totalNames);
  const summaryColumns = [
    ...employeeColumns,
    ...columnsOf('text', 'Currency'),
    ...columnsOf('decimal', ...names, ...names.map((name) => `${name}YearToDate`)),
    ...columnsOf('date', 'PayDay'),
  ];
  const lineColumns = [
    ...columnsOf('text', 'Employee', 'Section', 'Kind', 'WageType', 'Name'),
    ...columnsOf('date', 'Start', 'End'),
    ...columnsOf('decimal', 'Amount', 'YearToDate'),
  ];
  return jobReport(pay, 'PayslipSet', 'Payslips', culture, [
    { name: 'Payslips', columns: summaryColumns, pages: pagesOf((payslip) => [summaryRow(payslip, pay)]) },
    { name: 'Lines', columns: lineColumns, pages: pagesOf((payslip) => lineRows(payslip, culture)) },
  ]);
}
