import { Decimal, quote } from '@wagewright/values';
import { camelCase } from '../api/notation';
import { ArgumentException, Dictionary } from '../dotnet';
import { toJson } from '../values/plain-values';
import { columnTypeFor } from './cells';
import { DataColumn } from './data-column';
import { DataRow } from './data-row';
import { DataSet } from './data-set';
import { DataTable } from './data-table';

/** A row by the names of its columns. TypeScript rules see it as a plain object. */
export type RowObject = Dictionary<string, unknown>;

export function toRowObject(row: DataRow): RowObject {
  return new Dictionary(row.table.columns.items.map((column) => [column.columnName, row.cell(column)]));
}

/** A column of whole numbers stays one only as long as all its values are whole. */
function typeOfColumn(name: string, values: readonly unknown[], earlier: DataTable | null): string {
  const earlierType = earlier?.columns.get(name)?.type;
  const [type = earlierType ?? 'string', other] = new Set(values.map(columnTypeFor));
  if (other) throw new ArgumentException(`The column ${quote(name)} holds both ${type} and ${other}`);
  const isWhole = values.every((value) => value instanceof Decimal && value.isInteger());
  return earlierType === 'int' && isWhole ? 'int' : type;
}

/** Without rows, the table keeps the columns of the one that it replaces. */
export function tableOfObjects(name: string, rows: readonly RowObject[], earlier: DataTable | null): DataTable {
  if (rows.length === 0 && earlier) return earlier.clone();
  const table = new DataTable(name);
  for (const columnName of new Set(rows.flatMap((row) => row.keys))) {
    const values = rows.map((row) => row.find(columnName) ?? null).filter((value) => value !== null);
    table.columns.addColumn(DataColumn.of(columnName, typeOfColumn(columnName, values, earlier)));
  }
  for (const object of rows) {
    const row = table.rows.add(table.newRow());
    for (const [columnName, value] of object.entries()) row.set(columnName, value);
  }
  return table;
}

type Data = DataSet | DataTable | DataRow;

function toRowObjects(data: Data, ofRow: (row: DataRow) => RowObject, nameOf: (name: string) => string): unknown {
  if (data instanceof DataRow) return ofRow(data);
  if (data instanceof DataTable) return data.liveRows.map(ofRow);
  return new Dictionary(data.tables.items.map((table) => [nameOf(table.tableName), table.liveRows.map(ofRow)]));
}

export const dataExtensions = {
  hasRows: (data: DataSet | DataTable | null): boolean =>
    (data instanceof DataSet ? data.tables.items : [data]).some((table) => Boolean(table?.liveRows.length)),
  asDictionary: (data: Data): unknown => toRowObjects(data, toRowObject, String),
  json(data: Data, _namingPolicy: unknown, ignoreNull: boolean): string {
    const ofRow = (row: DataRow): RowObject => {
      const entries = toRowObject(row)
        .entries()
        .filter(([, value]) => value !== null || !ignoreNull);
      return new Dictionary(entries.map(([name, value]) => [camelCase(name), value]));
    };
    return JSON.stringify(toJson(toRowObjects(data, ofRow, camelCase)), null, 2);
  },
};
