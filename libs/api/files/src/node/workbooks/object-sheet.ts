import { describeProblem, fields, innerSchemaOf, matchLetterCase, type Path } from '@wagewright/contracts';
import { type Json, type JsonObject, ValueError } from '@wagewright/values';
import { z } from 'zod';
import { DocumentSyntaxError } from '../../document';
import { parseText } from '../../parse-exchange';
import { CellReader } from '../sheets/cell-reader';
import type { Column } from '../sheets/findings';
import { type Cell, plainName, type Row, type Sheet } from '../sheets/sheet';
import { hasValues } from '../sheets/sheet-table';
import { WorkbookReading } from './workbook-reading';

/** A sheet with a row for each object, and a column for each property. */
export interface ObjectSheet {
  readonly name: string;
  readonly shape: z.ZodRawShape;
  /** Properties that every row must have. */
  readonly required: readonly string[];
}

export interface SheetObject {
  readonly properties: JsonObject;
  readonly sheet: Sheet;
  readonly row: Row;
}

interface PropertyColumn extends Column {
  readonly property: string;
  readonly field: z.core.$ZodType;
  /** The culture, if the column holds a translation. */
  readonly culture: string | null;
}

const FILE_COLUMN = /^(\w+Expression|value|content|schema)File$/;
const ANY_TEXT = fields.optional(fields.text);
/** An entry ends at a semicolon or a line's end, unless that is inside quotes. */
const LIST_ENTRY = /(?:"[^"\n]*"|(?<!\p{L})'[^'\n]*'|[^;\n])+/gu;

function matchPropertyColumn({ shape }: ObjectSheet, column: Column): PropertyColumn | null {
  const [written = '', culture = null] = column.header.split(/\s*\.\s*/, 2);
  const candidates = Object.keys(shape).flatMap((name) =>
    FILE_COLUMN.test(`${name}File`) ? [name, `${name}File`] : name,
  );
  const property = candidates.find((name) => plainName(name) === plainName(written));
  if (property === undefined || property === 'id') return null;
  if (culture === null) return { ...column, property, field: shape[property] ?? ANY_TEXT, culture };
  const [language = '', ...region] = culture.split('-');
  const spelt = [language.toLowerCase(), ...region.map((part) => (part.length === 2 ? part.toUpperCase() : part))].join(
    '-',
  );
  const localizations = `${property}Localizations`;
  return localizations in shape ? { ...column, property: localizations, field: ANY_TEXT, culture: spelt } : null;
}

function jsonIn(text: string, isList: boolean): Json {
  const [open, close] = isList ? ['[', ']'] : ['{', '}'];
  try {
    return parseText(text.startsWith(open) ? text : `${open}${text}\n${close}`, 'json').content;
  } catch (error) {
    throw error instanceof DocumentSyntaxError ? new ValueError(error.reason) : error;
  }
}

function convert(reader: CellReader, field: z.core.$ZodType, cell: Cell): Json {
  const { kind, collection } = fields.fieldInfoOf(field);
  if (kind === 'decimal' || kind === 'integer') return reader.number(cell);
  if (kind === 'boolean') return reader.flag(cell);
  if (kind === 'instant') return reader.date(cell).toString();
  const text = reader.text(cell);
  if (kind !== 'json') return text;
  if (collection === 'list' && !/^\[\s*"/.test(text))
    return (text.match(LIST_ENTRY) ?? []).map((entry) => entry.trim()).filter(Boolean);
  const json = jsonIn(text, innerSchemaOf(field) instanceof z.ZodArray);
  matchLetterCase(field as z.ZodType, json);
  return json;
}

function checked(field: z.core.$ZodType, value: Json): Json {
  const { data, error } = z.safeParse(field, value);
  const [issue] = error?.issues ?? [];
  if (issue) throw new ValueError(describeProblem({ path: issue.path as Path, message: issue.message }));
  return fields.fieldInfoOf(field).kind === 'enum' ? String(data) : value;
}

function readRow(
  { findings, reader }: WorkbookReading,
  sheet: Sheet,
  row: Row,
  columns: readonly PropertyColumn[],
): JsonObject {
  const properties: JsonObject = {};
  for (const column of columns) {
    const { property, field, culture } = column;
    const value = findings.read(sheet, row, column, (cell) => checked(field, convert(reader, field, cell)));
    if (value === null) continue;
    const holder = culture === null ? properties : ((properties[property] ??= {}) as JsonObject);
    if (Object.hasOwn(holder, culture ?? property))
      findings.refuse({ sheet, row, column }, 'An earlier column has this header and a value too');
    holder[culture ?? property] = value;
  }
  return properties;
}

export function readObjectSheet(reading: WorkbookReading, layout: ObjectSheet): SheetObject[] {
  const { findings } = reading;
  const sheet = reading.sheetNamed(layout.name);
  const table =
    sheet &&
    reading.readTable(
      sheet,
      layout.required.map((name) => name.charAt(0).toUpperCase() + name.slice(1)),
    );
  if (!sheet || !table) return [];
  const columns = table.columns.flatMap((column) => {
    const known = matchPropertyColumn(layout, column);
    if (!known && hasValues(table, column) && plainName(column.header) !== 'comment')
      findings.warn({ sheet, row: table.headerRow, column }, 'This unknown column is left out');
    return known ?? [];
  });
  return table.rows.flatMap((row) => {
    if (!columns.some(({ index }) => row.cells[index])) return [];
    const properties = readRow(reading, sheet, row, columns);
    const missing = layout.required.filter((property) => !(property in properties));
    for (const column of columns.filter(({ property, index }) => missing.includes(property) && !row.cells[index]))
      findings.refuse({ sheet, row, column }, 'A value is required');
    return missing.length > 0 ? [] : { properties: reading.placed(properties, sheet, row), sheet, row };
  });
}
