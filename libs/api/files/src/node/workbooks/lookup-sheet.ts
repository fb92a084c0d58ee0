import { fields } from '@wagewright/contracts';
import { decimal, type Json, type JsonObject, overrideTypes, quote } from '@wagewright/values';
import type { Spelling } from '../sheets/cell-reader';
import type { Column, SheetPlace } from '../sheets/findings';
import { parseNumberReadings } from '../sheets/number-spelling';
import type { Cell, Sheet } from '../sheets/sheet';
import { hasValues } from '../sheets/sheet-table';
import type { SheetObject } from './object-sheet';
import { WorkbookReading } from './workbook-reading';

const KEY_HEADER = /^key/i;
const VALUE_HEADER = /^value\s*(?:\.\s*(.+))?$/i;
const RANGE_HEADER = /^range\s*(value)?$/i;

/** A lookup does not say what its values are, so only the flag makes a number of text such as `18,50`. */
export function lookupText({ findings }: WorkbookReading, spelling: Spelling, place: SheetPlace, text: string): string {
  const readings = parseNumberReadings(text);
  if (!text.includes(',') || !(readings.point ?? readings.comma)) return text;
  const number = spelling.decimalMark && readings[spelling.decimalMark];
  if (number) return number.toString();
  findings.warn(
    place,
    `${quote(text)} stays text, and rules cannot calculate with it. --decimal-mark makes it a number`,
  );
  return text;
}

/** The rows of a sheet `Lookup.name`, as lookup values. */
export function readLookupSheet(reading: WorkbookReading, sheet: Sheet, spelling: Spelling): SheetObject[] {
  const { findings, reader } = reading;
  const isHeader = (headers: readonly string[]): boolean =>
    [KEY_HEADER, VALUE_HEADER].every((pattern) => headers.some((header) => pattern.test(header)));
  const table = reading.tableWhere(sheet, isHeader, 'Key and Value');
  if (!table) return [];
  const patterns = [KEY_HEADER, VALUE_HEADER, RANGE_HEADER, /^created$/i, /^override\s*type$/i];
  const [keys = [], values = [], [range] = [], [created] = [], [override] = []] = patterns.map((pattern) =>
    table.columns.filter(({ header }) => pattern.test(header)),
  );
  for (const column of table.columns) {
    const place = { sheet, row: table.headerRow, column };
    if (!patterns.some((pattern) => pattern.test(column.header)) && hasValues(table, column))
      findings.warn(place, 'This unknown column is left out');
    if (values.includes(column) && values.find(({ header }) => header === column.header) !== column)
      findings.refuse(place, 'An earlier column has this header');
  }
  const isObject = values.length > 1 || values.some(({ header }) => header.includes('.'));

  return table.rows.flatMap((row) => {
    const read = <Value>(column: Column | undefined, convert: (cell: Cell) => Value): Value | null =>
      findings.read(sheet, row, column, convert);
    const typedCell = (cell: Cell): Json => {
      if (cell.kind === 'boolean') return reader.flag(cell);
      return cell.kind === 'number' && cell.text === cell.number.toString() ? cell.number : reader.code(cell);
    };
    const valueIn = (column: Column): Json =>
      read(column, (cell) => {
        if (cell.kind !== 'text') return typedCell(cell);
        const text = lookupText(reading, spelling, { sheet, row, column }, cell.text);
        return text === cell.text ? text : decimal(text);
      });
    if (![...keys, ...values].some(({ index }) => row.cells[index])) return [];
    for (const column of keys.filter(({ index }) => !row.cells[index]))
      findings.refuse({ sheet, row, column }, 'A key is required');
    const keyParts = keys.map((column) => read(column, typedCell));
    const parts = values
      .map((column) => [VALUE_HEADER.exec(column.header)?.[1] ?? 'Value', valueIn(column)] as const)
      .filter(([, value]) => value !== null);
    const properties = {
      key: keys.length > 1 ? JSON.stringify(keyParts) : String(keyParts[0]),
      rangeValue: read(range, (cell) => reader.number(cell)),
      value: isObject ? JSON.stringify(Object.fromEntries(parts)) : (parts[0]?.[1]?.toString() ?? null),
      created: read(created, (cell) => reader.date(cell).toString()),
      overrideType: read(override, (cell) => fields.oneOf(overrideTypes).read(reader.text(cell))),
    };
    return { properties: reading.placed(withoutNulls(properties), sheet, row), sheet, row };
  });
}

export function withoutNulls(properties: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(properties).filter(([, value]) => value !== null));
}
