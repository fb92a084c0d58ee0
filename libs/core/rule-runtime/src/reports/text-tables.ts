import type { TextDataSet, TextTable } from '@wagewright/engine';
import { cellFromText, cellText, columnTypeCalled, toDotnetTypeName } from './cells';
import { DataColumn } from './data-column';
import { DataSet } from './data-set';
import { DataTable } from './data-table';

/** Enums arrive as text, and leave with the base type that they came with. */
const baseTypes = new WeakMap<DataColumn, string>();

export function tableFromText({ name, columns, rows }: TextTable): DataTable {
  const table = new DataTable(name);
  for (const { name: columnName, valueType, valueBaseType } of columns) {
    baseTypes.set(table.columns.addColumn(DataColumn.of(columnName, columnTypeCalled(valueType))), valueBaseType);
  }
  for (const { values } of rows) {
    const row = table.rows.add(table.newRow());
    for (const [index, column] of table.columns.items.entries()) {
      const text = values[index] ?? null;
      if (text !== null) row.cells.set(column, cellFromText(column.type, text));
    }
  }
  // Objects that are derived and not stored all have the id 0, and a merge must not take them for one.
  const id = table.columns.get('Id');
  const ids = new Set(id ? table.liveRows.map((row) => row.cell(id)) : []);
  if (id && ids.size === rows.length && !ids.has(0) && !ids.has(null)) table.primaryKey = [id];
  return table;
}

function tableAsText(table: DataTable): TextTable {
  const columns = table.columns.items;
  return {
    name: table.tableName,
    columns: columns.map((column) => ({
      name: column.columnName,
      valueType: toDotnetTypeName(column.type),
      valueBaseType: baseTypes.get(column) ?? toDotnetTypeName(column.type),
      expression: column.expression || null,
    })),
    rows: table.liveRows.map((row) => ({ values: columns.map((column) => cellText(row.cell(column))) })),
  };
}

export function dataSetFromText({ name, tables, relations }: TextDataSet): DataSet {
  const dataSet = new DataSet(name);
  for (const table of tables) dataSet.tables.add(tableFromText(table));
  for (const { name: relationName, parentTable, parentColumn, childTable, childColumn } of relations) {
    dataSet.relate(relationName, parentTable, parentColumn, childTable, childColumn);
  }
  return dataSet;
}

export function dataSetAsText({ dataSetName, tables, relations }: DataSet): TextDataSet {
  const whole = relations.items.filter(
    ({ parentColumn, childColumn }) => parentColumn.ordinal >= 0 && childColumn.ordinal >= 0,
  );
  return {
    name: dataSetName,
    tables: tables.items.map(tableAsText),
    relations: whole.map((relation) => ({
      name: relation.relationName,
      parentTable: relation.parentTable.tableName,
      parentColumn: relation.parentColumn.columnName,
      childTable: relation.childTable.tableName,
      childColumn: relation.childColumn.columnName,
    })),
  };
}
