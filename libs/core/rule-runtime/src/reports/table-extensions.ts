import { box, Dictionary, InvalidOperationException, type TypeArgument } from '../dotnet';
import type { Type } from '../scripts/reflection';
import { cellAs, cellText, toCell, typeCalled } from './cells';
import { DataColumn } from './data-column';
import type { DataRow } from './data-row';
import { type DataTable, keyText } from './data-table';
import { parsedCell, rowExtensions } from './row-extensions';

type RowTest = (row: DataRow) => boolean;

function listRows(table: DataTable | null): DataRow[] {
  return table?.liveRows ?? [];
}

function addTypedColumn(type: TypeArgument, table: DataTable, name: string, expression: string | null): DataColumn {
  return table.columns.addColumn(DataColumn.of(name, type.name, expression));
}

function ensureTypedColumn(type: TypeArgument, table: DataTable, name: string, expression: string | null): DataColumn {
  return table.columns.get(name) ?? addTypedColumn(type, table, name, expression);
}

function fillColumn(
  type: TypeArgument,
  table: DataTable,
  name: string,
  valueOf: (row: DataRow) => unknown,
): DataColumn {
  const column = ensureTypedColumn(type, table, name, null);
  for (const row of table.liveRows) row.set(column, valueOf(row));
  return column;
}

function asSingleRow(table: DataTable | null): DataRow | null {
  const [row, other] = listRows(table);
  return row && !other ? row : null;
}

function singleRowValue(type: TypeArgument, table: DataTable | null, column: string, fallback: unknown): unknown {
  return cellAs(type, asSingleRow(table)?.cell(column) ?? null, fallback);
}

function findRow(table: DataTable | null, name: string, value: unknown): DataRow | null {
  if (!table) return null;
  const column = table.columnAt(name);
  const wanted = keyText(toCell(column.type, value));
  return table.liveRows.find((row) => keyText(row.cell(column)) === wanted) ?? null;
}

/** From one property of the JSON objects in a column to another. */
export function dictionaryOfFields(
  table: DataTable,
  column: string,
  keyField: string,
  valueField: string,
): Dictionary<string, string | null> {
  const objects = table.liveRows
    .map((row) => parsedCell(row, column))
    .filter((content) => content instanceof Dictionary);
  return new Dictionary(
    objects.flatMap((object: Dictionary<string, unknown>) => {
      const key = cellText(object.find(keyField));
      return key === null ? [] : [[key, cellText(object.find(valueField))] as const];
    }),
  );
}

export const tableExtensions = {
  containsColumn: (table: DataTable, name: string) => table.columns.contains(name),
  addColumnOf: addTypedColumn,
  addColumn: (table: DataTable, name: string, type: Type, expression: string | null) =>
    addTypedColumn(type.argument, table, name, expression),
  ensureColumnOf: ensureTypedColumn,
  ensureColumn: (table: DataTable, name: string, type: Type, expression: string | null) =>
    ensureTypedColumn(type.argument, table, name, expression),
  insertColumn(type: TypeArgument, table: DataTable, index: number, name: string, expression: string | null) {
    const column = addTypedColumn(type, table, name, expression);
    column.setOrdinal(index);
    return column;
  },
  ensureColumns(table: DataTable, columns: Iterable<DataColumn>) {
    for (const column of columns)
      if (!table.columns.contains(column.columnName)) table.columns.addColumn(column.copy());
  },
  renameColumn(table: DataTable, oldName: string, newName: string) {
    const column = table.columns.get(oldName);
    if ((table.columns.get(newName) ?? column) !== column)
      throw new InvalidOperationException(`The table ${table.tableName} already has a column ${newName}`);
    if (column) column.columnName = newName;
    return column;
  },
  removeColumn(table: DataTable, name: string) {
    if (table.columns.contains(name)) table.columns.remove(name);
  },
  setPrimaryKey(table: DataTable, name: string) {
    table.primaryKey = [table.columnAt(name)];
  },
  removePrimaryKey(table: DataTable) {
    table.primaryKey = [];
  },
  addRelationColumn: (table: DataTable, name: string, id: number) =>
    fillColumn(typeCalled('int'), table, name, () => id),
  addRelationColumnOf: (type: TypeArgument, table: DataTable, name: string, value: unknown) =>
    fillColumn(type, table, name, () => box(type, value)),
  addLocalizationColumn: (table: DataTable, culture: string | null, name: string, textsColumn: string | null) =>
    fillColumn(typeCalled('string'), table, `${name}Localization`, (row) =>
      rowExtensions.localizedFrom(row, name, textsColumn ?? `${name}Localizations`, culture),
    ),

  rowsOf: listRows,
  cast: (items: Iterable<unknown>) => [...items],
  any: (table: DataTable | null, test: RowTest | null) => listRows(table).some((row) => test?.(row) ?? true),
  isSingleRow: (table: DataTable | null) => asSingleRow(table) !== null,
  asSingleRow,
  singleRow(table: DataTable) {
    const row = asSingleRow(table);
    if (!row)
      throw new InvalidOperationException(`The table ${table.tableName} has ${listRows(table).length} rows, not one`);
    return row;
  },
  singleRowId: (table: DataTable | null) => singleRowValue(typeCalled('int'), table, 'Id', 0),
  singleRowName: (table: DataTable | null) => singleRowValue(typeCalled('string'), table, 'Name', null),
  singleRowIdentifier: (table: DataTable | null) => singleRowValue(typeCalled('string'), table, 'Identifier', null),
  singleRowValue,
  findFirstRow: (type: TypeArgument, table: DataTable | null, column: string, value: unknown) =>
    findRow(table, column, box(type, value)),
  getRowValue: (
    type: TypeArgument,
    table: DataTable,
    keyColumn: string,
    key: unknown,
    column: string,
    fallback: unknown,
  ) => cellAs(type, findRow(table, keyColumn, key)?.cell(column) ?? null, fallback),
  selectRows: (table: DataTable, test: string | RowTest) =>
    typeof test === 'function' ? table.liveRows.filter((row) => test(row)) : table.select(test),
  deleteRows(table: DataTable, filter: string) {
    const rows = table.select(filter);
    for (const row of rows) row.delete();
    table.acceptChanges();
    return rows.length;
  },
  getValues: (type: TypeArgument, table: DataTable | null, column: string, fallback: unknown) =>
    listRows(table).map((row) => cellAs(type, row.cell(column), fallback)),
  getDictionary: dictionaryOfFields,
  copyToDataTable(rows: Iterable<DataRow>) {
    const all = [...rows];
    const table = (all[0]?.table as DataTable | undefined)?.clone();
    if (!table) throw new InvalidOperationException('There are no rows to make a table of');
    for (const row of all) table.importRow(row);
    return table;
  },
};
