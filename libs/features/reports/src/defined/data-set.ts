import { ApiError, type Report } from '@wagewright/contracts';
import type { TableRelation, TextDataSet, TextTable } from '@wagewright/engine';
import { Decimal, isJsonObject, type Json, parseJson, quote } from '@wagewright/values';
import type { ColumnKind, ReportData } from '../documents/tables';

const KINDS: Partial<Record<string, ColumnKind>> = {
  'System.Int32': 'integer',
  'System.Int64': 'integer',
  'System.Decimal': 'decimal',
  'System.Double': 'decimal',
  'System.Boolean': 'boolean',
  'System.DateTime': 'date',
};

function columnOf(name: string, valueType: string): TextTable['columns'][number] {
  return { name, valueType, valueBaseType: valueType, expression: null };
}

function indexOf({ columns }: TextTable, name: string): number {
  return columns.findIndex((column) => column.name.toLowerCase() === name.toLowerCase());
}

function typeOf(values: readonly Json[]): string {
  if (values.every((value) => value instanceof Decimal)) return 'System.Decimal';
  return values.every((value) => typeof value === 'boolean') ? 'System.Boolean' : 'System.String';
}

/** A row for each object that has attributes, and a column for each of their names. */
function attributeTableOf(table: TextTable): TextTable | null {
  const [idIndex, attributesIndex] = [indexOf(table, 'Id'), indexOf(table, 'Attributes')];
  if (idIndex < 0 || attributesIndex < 0) return null;
  const objects = table.rows.flatMap(({ values }) => {
    const attributes = parseJson(values[attributesIndex] ?? 'null');
    const entries = isJsonObject(attributes) ? Object.entries(attributes) : [];
    return entries.length > 0 ? [{ id: values[idIndex] ?? null, attributes: new Map(entries) }] : [];
  });
  const names = [...new Set(objects.flatMap(({ attributes }) => [...attributes.keys()]))];
  const columnValues = (name: string): Json[] =>
    objects.map(({ attributes }) => attributes.get(name) ?? null).filter((value) => value !== null);
  const cellOf = (value: Json = null): string | null =>
    value === null || typeof value === 'string' ? value : JSON.stringify(value);
  return {
    name: `${table.name}Attributes`,
    columns: [
      columnOf('RelationId', 'System.Int32'),
      ...names.map((name) => columnOf(name, typeOf(columnValues(name)))),
    ],
    rows: objects.map(({ id, attributes }) => ({ values: [id, ...names.map((name) => cellOf(attributes.get(name)))] })),
  };
}

export function addAttributeTables({ tables, relations }: TextDataSet): void {
  for (const table of [...tables]) {
    const child = attributeTableOf(table);
    if (!child) continue;
    tables.push(child);
    relations.push({
      name: `${child.name}Relation`,
      parentTable: table.name,
      parentColumn: 'Id',
      childTable: child.name,
      childColumn: 'RelationId',
    });
  }
}

/** Parents must be unique, and every child needs one. */
export function addRelation({ tables, relations }: TextDataSet, declared: Report['relations'][number]): void {
  const name = declared.name ?? `Relation${relations.length + 1}`;
  const refuse = (cause: string): never => {
    throw new ApiError(422, `The relation ${name} ${cause}`);
  };
  const endOf = (tableName: string | null, columnName: string): { table: string; column: string; keys: string[] } => {
    const table =
      tables.find((candidate) => candidate.name === tableName) ??
      refuse(`names the table ${quote(tableName ?? '')}, which no query fills`);
    const index = indexOf(table, columnName);
    const column =
      table.columns[index] ?? refuse(`names the column ${quote(columnName)}, which ${table.name} does not have`);
    return { table: table.name, column: column.name, keys: table.rows.flatMap(({ values }) => values[index] ?? []) };
  };
  const parent = endOf(declared.parentTable, declared.parentColumn ?? 'Id');
  const child = endOf(declared.childTable, declared.childColumn ?? '');
  const parentKeys = new Set(parent.keys);
  if (parentKeys.size < parent.keys.length)
    refuse(`needs each ${parent.column} in ${parent.table} to be there only once`);
  const orphan = child.keys.find((key) => !parentKeys.has(key));
  if (orphan !== undefined)
    refuse(`finds no row of ${parent.table} for the ${child.column} ${quote(orphan)} in ${child.table}`);
  const relation: TableRelation = {
    name,
    parentTable: parent.table,
    parentColumn: parent.column,
    childTable: child.table,
    childColumn: child.column,
  };
  relations.push(relation);
}

export function documentDataOf(
  { name, tables, relations }: TextDataSet,
  culture: string,
  parameters: ReportData['parameters'],
): ReportData {
  return {
    name,
    culture,
    parameters,
    relations,
    tables: tables.map((table) => ({
      name: table.name,
      columns: table.columns.map((column) => ({ name: column.name, kind: KINDS[column.valueType] ?? 'text' })),
      pages: () => [table.rows.map(({ values }) => values)],
    })),
  };
}
