import { Alert } from '@mantine/core';
import type { DataTable, ReportResponse } from '@wagewright/contracts';
import { Decimal, Instant } from '@wagewright/values';
import type { ReactNode } from 'react';
import type { Culture } from '../format/culture';
import { useCulture } from '../format/culture-context';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { Section } from '../ui/page';
import { LongTable } from '../ui/pager';

type Row = DataTable['rows'][number];

/** Cells arrive as text, and their types by the names of .NET. */
function textOfCell(text: string | null, type: string, culture: Culture): string {
  if (text === null) return '';
  const number = /Decimal|Double/.test(type) ? Decimal.tryParse(text) : null;
  if (number) return culture.numbers.write(number, number.isInteger() ? 0 : 2);
  const moment = /DateTime/.test(type) ? Instant.tryParse(text) : null;
  return moment ? culture.moment(moment) : text;
}

export function ReportTables({ response: { result, notices } }: { response: ReportResponse }): ReactNode {
  const culture = useCulture();
  const buildColumns = (table: DataTable): Column<Row>[] =>
    table.columns.map(({ name, valueType }, index) => ({
      title: name,
      isNumber: /Decimal|Double|Int/.test(valueType),
      cell: ({ values }) => textOfCell(values[index] ?? null, valueType, culture),
    }));
  return (
    <>
      {notices.map((notice) => (
        <Alert key={notice} color="yellow">
          {notice}
        </Alert>
      ))}
      {result.tables.length === 0 && <Empty title="The report has no tables" />}
      {result.tables.map((table) => (
        <Section key={table.name} title={table.name}>
          {table.rows.length > 0 ? (
            <LongTable label={table.name} columns={buildColumns(table)} items={table.rows} />
          ) : (
            <Empty title="No rows" />
          )}
        </Section>
      ))}
    </>
  );
}
