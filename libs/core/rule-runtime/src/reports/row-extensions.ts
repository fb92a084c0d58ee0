import { parseJson, readValueText, type ValueType, valueTypeNumbers, valueTypes } from '@wagewright/values';
import { box, defaultOf, Dictionary, type TypeArgument } from '../dotnet';
import type { Type } from '../scripts/reflection';
import { fromJson, toJson } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';
import { cellAs, cellText, columnTypeFor, typeCalled } from './cells';
import { DataColumn } from './data-column';
import type { DataRow } from './data-row';

type Texts = Dictionary<string, string>;
type Selector = ((item: unknown) => unknown) | null;

export function parsedCell(row: DataRow, column: string): unknown {
  const text = cellText(row.cell(column));
  return text?.trim() ? fromJson(parseJson(text)) : null;
}

function dictionaryIn<Value>(row: DataRow, column: string): Dictionary<string, Value> {
  const content = parsedCell(row, column);
  return content instanceof Dictionary ? (content as Dictionary<string, Value>) : new Dictionary();
}

/** The text for the culture, else that for its language. */
function localized(texts: Texts, culture: string | null): string | null {
  return culture ? (texts.find(culture) ?? texts.find(culture.replace(/-.*/, '')) ?? null) : null;
}

function setValue(row: DataRow, column: string, value: unknown, type: Type | TypeArgument | null = null): void {
  const { columns } = row.table;
  const typeName = type && ('argument' in type ? type.argument : type).name;
  const isKnown = typeName !== null && typeName !== 'object';
  if (!columns.contains(column)) columns.addColumn(DataColumn.of(column, isKnown ? typeName : columnTypeFor(value)));
  row.set(column, value);
}

/** The column holds the type's name or its number. */
function valueTypeIn(row: DataRow, column: string, defaultType: ValueType): ValueType {
  const cell = row.table.columns.contains(column) ? row.cell(column) : null;
  return valueTypes.find((type) => type === cell || valueTypeNumbers[type] === cell) ?? defaultType;
}

export function payrollValueIn(row: DataRow, valueColumn = 'Value', typeColumn = 'ValueType'): unknown {
  const cell = row.cell(valueColumn);
  return typeof cell === 'string' ? readValueText(cell, valueTypeIn(row, typeColumn, 'String')) : cell;
}

function getLocalization(row: DataRow, column: string, culture: string | null, fallback: string | null): string | null {
  return (row.table.columns.contains(column) ? localized(dictionaryIn(row, column), culture) : null) ?? fallback;
}

function localizedFrom(row: DataRow, column: string, textsColumn: string, culture: string | null): string | null {
  return getLocalization(row, textsColumn, culture, cellText(row.cell(column)));
}

function getLocalizedValue(row: DataRow, column: string, culture: string | null): string | null {
  return localizedFrom(row, column, `${column}Localizations`, culture);
}

function transposeFrom(
  row: DataRow,
  items: Iterable<unknown> | { liveRows: DataRow[] },
  columnName: (item: unknown) => string | null,
  itemValue: Selector,
  columnType: Selector,
  defaultValue: Selector,
): void {
  for (const item of 'liveRows' in items ? items.liveRows : items) {
    const name = columnName(item);
    if (!name?.trim()) continue;
    setValue(row, name, itemValue?.(item) ?? defaultValue?.(item) ?? null, (columnType?.(item) ?? null) as Type | null);
  }
}

function attributeIn(row: DataRow, column: string, name: string): unknown {
  return dictionaryIn(row, column).find(name) ?? null;
}

export const rowExtensions = {
  id: (row: DataRow) => cellAs(typeCalled('int'), row.cell('Id'), 0),
  name: (row: DataRow) => cellText(row.cell('Name')),
  identifier: (row: DataRow) => cellText(row.cell('Identifier')),
  objectStatus: (row: DataRow) =>
    ['Inactive', '1'].includes(cellText(row.cell('Status')) ?? '') ? 'Inactive' : 'Active',
  getValue: (type: TypeArgument, row: DataRow, column: string, fallback: unknown = defaultOf(type)) =>
    cellAs(type, row.cell(column), fallback),
  setValue,
  setTypedValue: (type: TypeArgument, row: DataRow, column: string, value: unknown) =>
    setValue(row, column, box(type, value), type),
  getJsonValue: (type: TypeArgument, row: DataRow, column: string, fallback: unknown) =>
    valueOrDefault(type, parsedCell(row, column), fallback),
  setJsonValue: (row: DataRow, column: string, value: unknown) => setValue(row, column, JSON.stringify(toJson(value))),
  getListValue: (type: TypeArgument, row: DataRow, column: string) =>
    valueOrDefault({ ...typeCalled('List'), arguments: [type] }, parsedCell(row, column), []),
  getDictionary(keyType: TypeArgument, valueType: TypeArgument, row: DataRow, column: string) {
    const entries = dictionaryIn(row, column).entries();
    return new Dictionary(
      entries.map(([key, value]) => [
        cellAs(keyType, key, null),
        valueOrDefault(valueType, value, defaultOf(valueType)),
      ]),
    );
  },

  getPayrollValueType: valueTypeIn,
  getPayrollValue: (row: DataRow, fallback: unknown) => payrollValueIn(row) ?? fallback,
  getPayrollValueAs: (type: TypeArgument, row: DataRow, fallback: unknown) =>
    cellAs(type, payrollValueIn(row), fallback),
  getPayrollValueFrom: (row: DataRow, valueColumn: string, typeColumn: string, fallback: unknown) =>
    payrollValueIn(row, valueColumn, typeColumn) ?? fallback,
  getPayrollValueFromAs: (
    type: TypeArgument,
    row: DataRow,
    valueColumn: string,
    typeColumn: string,
    fallback: unknown,
  ) => cellAs(type, payrollValueIn(row, valueColumn, typeColumn), fallback),

  getAttributes: dictionaryIn,
  getAttribute: (row: DataRow, name: string, fallback: unknown) => attributeIn(row, 'Attributes', name) ?? fallback,
  getAttributeAs: (type: TypeArgument, row: DataRow, name: string, fallback: unknown) =>
    valueOrDefault(type, attributeIn(row, 'Attributes', name), fallback),
  getAttributeFrom: (row: DataRow, column: string, name: string, fallback: unknown) =>
    attributeIn(row, column, name) ?? fallback,
  getAttributeFromAs: (type: TypeArgument, row: DataRow, column: string, name: string, fallback: unknown) =>
    valueOrDefault(type, attributeIn(row, column, name), fallback),

  getLocalizedName: (row: DataRow, culture: string | null) => getLocalizedValue(row, 'Name', culture),
  getLocalizedIdentifier: (row: DataRow, culture: string | null) => getLocalizedValue(row, 'Identifier', culture),
  getLocalizedValue,
  localizedFrom,
  getLocalizations: dictionaryIn,
  getLocalization,
  transposeFrom,
};
