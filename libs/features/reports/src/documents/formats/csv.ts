import { BYTE_ORDER_MARK, type CsvCell, formatCsvRows } from '@wagewright/files/csv-writer';
import type { WriteDocument } from '@wagewright/platform';
import type { Cell, TableSource } from '../tables';

/** RFC 4180, with a decimal point in every culture. */
export async function writeCsv(table: TableSource, write: WriteDocument): Promise<void> {
  const { columns } = table;
  const toCsvCell = (cell: Cell, index: number): CsvCell =>
    cell === null || columns[index]?.kind === 'text' ? cell : { value: cell };
  await write(BYTE_ORDER_MARK + formatCsvRows([columns.map(({ name }) => name)]));
  for await (const rows of table.pages()) await write(formatCsvRows(rows.map((row) => row.map(toCsvCell))));
}
