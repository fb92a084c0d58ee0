import type { WriteDocument } from '@wagewright/platform';
import type { Cell, TableSource } from '../tables';

/** Without it, Excel reads UTF-8 as a legacy code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function textField(text: string): string {
  // A spreadsheet would run such text as a formula.
  const safe = /^(\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
  return /[",;\t\r\n]/.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}

/** RFC 4180, with a decimal point in every culture. */
export async function writeCsv(table: TableSource, write: WriteDocument): Promise<void> {
  const { columns } = table;
  const fieldOf = (cell: Cell, index: number): string =>
    cell === null ? '' : columns[index]?.kind === 'text' ? textField(cell) : cell;
  await write(`${BYTE_ORDER_MARK}${columns.map(({ name }) => textField(name)).join(',')}\r\n`);
  for await (const rows of table.pages()) await write(rows.map((row) => `${row.map(fieldOf).join(',')}\r\n`).join(''));
}
