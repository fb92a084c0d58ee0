import type { WriteDocument } from '@wagewright/platform';
import type { Column, ReportData, Row } from '../tables';

const JSON_LITERAL = /^(true|false|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$/;

function objectOf(columns: readonly Column[], row: Row): string {
  const properties = columns.map(({ name, kind }, index) => {
    const cell = row[index] ?? null;
    const isLiteral = cell !== null && kind !== 'text' && JSON_LITERAL.test(cell);
    return `${JSON.stringify(name)}:${isLiteral ? cell : JSON.stringify(cell)}`;
  });
  return `{${properties.join(',')}}`;
}

/** An object with a list for each table, and a line for each row. Amounts are exact. */
export async function writeJson({ tables }: ReportData, write: WriteDocument): Promise<void> {
  await write('{');
  for (const [index, table] of tables.entries()) {
    await write(`${index > 0 ? ',' : ''}\n${JSON.stringify(table.name)}:[`);
    let separator = '\n';
    for await (const rows of table.pages()) {
      if (rows.length === 0) continue;
      await write(separator + rows.map((row) => objectOf(table.columns, row)).join(',\n'));
      separator = ',\n';
    }
    await write('\n]');
  }
  await write('\n}\n');
}
