import { Decimal, Instant, ValueError } from '@wagewright/values';
import type { CellObject } from 'write-excel-file/node';
import type { Cell, Column, HeldTable } from '../tables';

/** A spreadsheet's numbers are floats, which keep this many digits. */
const EXACT_DIGITS = 15;
const MAX_TEXT_LENGTH = 32_767;
const MAX_NAME_LENGTH = 31;
const MAX_ROWS = 1_048_575;
const FIRST_DATE = Instant.of(1900, 3, 1);

function numberCell(text: string, isInteger: boolean): CellObject | null {
  const value = Decimal.tryParse(text);
  if (!value || value.normalized().abs().coefficient.toString().length > EXACT_DIGITS) return null;
  const format = isInteger ? '0' : `#,##0${value.scale > 0 ? '.' : ''}${'0'.repeat(value.scale)}`;
  return { type: Number, value: Number(text), format };
}

function dateCell(text: string): CellObject | null {
  const moment = Instant.tryParse(text);
  if (!moment || moment.isBefore(FIRST_DATE)) return null;
  const format = moment.ticksOfDay === 0n ? 'yyyy-mm-dd' : 'yyyy-mm-dd hh:mm:ss';
  // Excel would round a period's last tick up into the next day.
  return { type: Date, value: new Date(moment.toString().replace(/\.\d+/, '')), format };
}

/** Text is stored as text, whatever it starts with, and so is a value that Excel could not hold exactly. */
function cellOf(cell: Cell, { name, kind }: Column): CellObject {
  if (cell === null) return {};
  if (cell.length > MAX_TEXT_LENGTH)
    throw new ValueError(
      `The column ${name} has a text of more than ${MAX_TEXT_LENGTH} characters, which Excel cannot hold`,
    );
  if (kind === 'boolean') return { type: Boolean, value: cell === 'true' };
  const typed = kind === 'date' ? dateCell(cell) : kind === 'text' ? null : numberCell(cell, kind === 'integer');
  return typed ?? { type: String, value: cell, format: '@' };
}

function sheetNames(tables: readonly HeldTable[]): string[] {
  const taken = new Set<string>();
  return tables.map(({ name }, index) => {
    const plain = name
      .replace(/[[\]/\\:*?'\p{Cc}]/gu, ' ')
      .trim()
      .slice(0, MAX_NAME_LENGTH);
    const isFree = plain !== '' && !taken.has(plain.toLowerCase());
    const chosen = isFree ? plain : `${plain.slice(0, MAX_NAME_LENGTH - 6)} (${index + 1})`.trim();
    taken.add(chosen.toLowerCase());
    return chosen;
  });
}

function widthOf({ rows }: HeldTable, { name, kind }: Column, index: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0);
  return Math.min(Math.max(name.length, kind === 'date' ? 17 : longest) + 3, 50);
}

/** A sheet for each table. */
export async function excelOf(tables: readonly HeldTable[]): Promise<Uint8Array> {
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const names = sheetNames(tables);
  const sheets = tables.map((table, tableIndex) => {
    const { columns, rows, hasTotals } = table;
    if (rows.length > MAX_ROWS) throw new ValueError(`The table ${table.name} has more rows than Excel can hold`);
    const head = columns.map(({ name }): CellObject => ({ type: String, value: name, fontWeight: 'bold' }));
    const body = rows.map((row) => {
      const emphasis = hasTotals && row[0] === null ? ({ fontWeight: 'bold' } as const) : {};
      return columns.map((column, index) => ({ ...cellOf(row[index] ?? null, column), ...emphasis }));
    });
    const widths = columns.map((column, index) => ({ width: widthOf(table, column, index) }));
    return { sheet: names[tableIndex], data: [head, ...body], columns: widths, stickyRowsCount: 1 };
  });
  return writeXlsxFile(sheets.length > 0 ? sheets : [{ data: [[]] }]).toBuffer();
}
