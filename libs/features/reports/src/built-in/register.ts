import { addTo, isSummable, type JobPay, localizedName, type PayItem, type Statement } from '@wagewright/payruns';
import type { Decimal } from '@wagewright/values';
import type { Cell, ReportData, Row } from '../documents/tables';
import { columnsOf, employeeCells, employeeColumns, jobReport, totalNames, withDistinctNames } from './tables';

export function itemTitle({ number, name, localizations }: PayItem, culture: string): string {
  return `${number?.toString() ?? ''} ${localizedName(name, localizations, culture)}`.trim();
}

/** A row for each employee, a column for each wage type and collector, and a total for each currency. */
export function registerOf(pay: JobPay, culture: string): ReportData {
  const items = pay.items.all;
  const totals = pay.items.areClassified ? Object.entries(totalNames) : [];
  const titles = [...totals.map(([name]) => name), ...items.map((item) => itemTitle(item, culture))];
  const areSummed = [...totals.map(() => true), ...items.map((item) => isSummable(item) || item.isBalance)];
  const figuresOf = (statement: Statement): (Decimal | undefined)[] => [
    ...totals.map(([, key]) => statement[key]),
    ...items.map((item) => statement.amounts.get(item)),
  ];
  const cellOf = (figure: Decimal | undefined): Cell => figure?.toString() ?? null;

  async function* pages(): AsyncGenerator<Row[]> {
    const sumsByCurrency = new Map<string | null, Map<number, Decimal>>();
    for await (const statements of pay.statements(await pay.employeeIds())) {
      yield statements.map((statement) => {
        const figures = figuresOf(statement);
        const sums = sumsByCurrency.get(statement.currency) ?? new Map<number, Decimal>();
        sumsByCurrency.set(statement.currency, sums);
        for (const [index, figure] of figures.entries()) if (figure && areSummed[index]) addTo(sums, index, figure);
        return [...employeeCells(statement), statement.currency, ...figures.map(cellOf)];
      });
    }
    yield Array.from(sumsByCurrency, ([currency, sums]) => [
      null,
      'Total',
      null,
      currency,
      ...titles.map((_, index) => cellOf(sums.get(index))),
    ]);
  }

  const columns = withDistinctNames([
    ...employeeColumns,
    ...columnsOf('text', 'Currency'),
    ...columnsOf('decimal', ...titles),
  ]);
  return jobReport(pay, 'PayrollRegister', 'Payroll register', culture, [
    { name: 'Register', columns, hasTotals: true, pages },
  ]);
}
