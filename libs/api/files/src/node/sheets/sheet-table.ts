import { fileLimits } from '../../file-limits';
import type { Column } from './findings';
import type { Row, Sheet } from './sheet';

/** The part of a sheet from its header down. */
export interface SheetTable {
  readonly sheet: Sheet;
  readonly headerRow: Row;
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
}

function readHeaders({ cells }: Row): string[] {
  return cells.flatMap((cell) => (cell && cell.kind !== 'fault' ? cell.text : []));
}

/**
 * The header is the row that `isHeader` accepts, so a title may stand above it. One that has a single cell gives way
 * to a wider one, since a title may be the same word as a header.
 */
export function findTable(sheet: Sheet, isHeader: (headers: readonly string[]) => boolean): SheetTable | null {
  const candidates = sheet.rows.slice(0, fileLimits.titleRows).filter((row) => isHeader(readHeaders(row)));
  const headerRow = candidates.find((row) => readHeaders(row).length > 1) ?? candidates[0];
  if (!headerRow) return null;
  const columns = headerRow.cells.flatMap((cell, index) => (cell ? { index, header: cell.text } : []));
  const isRepeatedHeader = ({ cells }: Row): boolean =>
    columns.length > 1 && columns.every(({ index, header }) => cells[index]?.text === header);
  const rows = sheet.rows.filter((row) => row.number > headerRow.number && !isRepeatedHeader(row));
  return { sheet, headerRow, columns, rows };
}

export function hasValues({ rows }: SheetTable, { index }: Column): boolean {
  return rows.some(({ cells }) => cells[index] !== undefined);
}

export function columnsWithoutHeader(table: SheetTable): Column[] {
  const indexes = new Set<number>();
  for (const { cells } of table.rows)
    cells.forEach((cell, index) => cell && !table.headerRow.cells[index] && indexes.add(index));
  return Array.from(indexes, (index) => ({ index, header: '' }));
}
