import { Decimal, quote } from '@wagewright/values';
import { ArgumentException, InvalidOperationException, toBoolean } from '../dotnet';
import { cellText, DBNull } from './cells';
import { parseColumnExpression } from './column-expression';
import { DataColumn, DataColumnCollection } from './data-column';
import {
  type ColumnKey,
  DataRow,
  DataRowCollection,
  type RelationSide,
  type RowRelation,
  type RowTable,
} from './data-row';
import { compareCells } from './expression-values';

/** Equal for equal values, whatever their scale. */
export function keyText(value: unknown): string | null {
  return cellText(value instanceof Decimal ? value.normalized() : value);
}

function rowKey(row: DataRow, key: readonly DataColumn[]): string {
  return JSON.stringify(key.map(({ columnName }) => keyText(row.cell(columnName))));
}

/** `sort` is such as `Name ASC, [Net pay] DESC`. */
function sorted(rows: DataRow[], sort: string): DataRow[] {
  const orders = sort.split(',').map((part) => ({
    column: part
      .trim()
      .replace(/\s(ASC|DESC)$/i, '')
      .trim()
      .replace(/^\[(.*)\]$/, '$1'),
    sign: /\sDESC$/i.test(part.trim()) ? -1 : 1,
  }));
  return rows.sort((left, right) => {
    for (const { column, sign } of orders) {
      const order = compareCells(left.cell(column), right.cell(column));
      if (order !== 0) return sign * order;
    }
    return 0;
  });
}

/** What a table needs of its data set. */
interface TableOwner {
  readonly relations: { of(table: DataTable, side: RelationSide, name: string | null): RowRelation };
}

export class DataTable implements RowTable {
  tableName: string;
  readonly columns = new DataColumnCollection();
  readonly rows: DataRowCollection = new DataRowCollection(this);
  primaryKey: DataColumn[] | null = [];
  dataSet: TableOwner | null = null;
  private view: DataView | undefined;

  constructor(tableName: string | null = null) {
    this.tableName = tableName ?? '';
  }

  get liveRows(): DataRow[] {
    return this.rows.items.filter(({ isDeleted }) => !isDeleted);
  }

  get defaultView(): DataView {
    return (this.view ??= new DataView(this));
  }

  relation(side: RelationSide, name: string | null): RowRelation {
    if (!this.dataSet) throw new InvalidOperationException(`The table ${this.tableName} is not in the data set`);
    return this.dataSet.relations.of(this, side, name);
  }

  columnAt(key: ColumnKey): DataColumn {
    if (key instanceof DataColumn && key.siblings === this.columns.items) return key;
    const column = this.columns.get(key instanceof DataColumn ? key.columnName : key);
    if (!column) throw new ArgumentException(`The table ${this.tableName} has no column ${quote(String(key))}`);
    return column;
  }

  newRow(): DataRow {
    return new DataRow(this);
  }

  importRow(row: DataRow): void {
    this.rows.add(this.newRow().fillFrom(row));
  }

  acceptChanges(): void {
    this.rows.items = this.liveRows;
  }

  clear(): void {
    this.rows.clear();
  }

  clone(): DataTable {
    const table = new DataTable(this.tableName);
    for (const column of this.columns) table.columns.addColumn(column.copy());
    table.primaryKey = (this.primaryKey ?? []).flatMap(({ columnName }) => table.columns.get(columnName) ?? []);
    return table;
  }

  copy(): DataTable {
    const table = this.clone();
    table.merge(this, false, 'Add');
    return table;
  }

  select(filter: string | null = null, sort: string | null = null): DataRow[] {
    const test = filter?.trim() ? parseColumnExpression(filter) : null;
    const rows = this.liveRows.filter((row) => !test || toBoolean(test(row)));
    return sort?.trim() ? sorted(rows, sort) : rows;
  }

  compute(expression: string, filter: string | null): unknown {
    const rows = this.select(filter);
    const refuse = (): never => {
      throw new ArgumentException(`${quote(expression)} must be made of aggregates, such as Sum(Value)`);
    };
    const columnCells = (name: string): unknown[] => {
      const column = this.columnAt(name);
      return rows.map((row) => row.cell(column));
    };
    const context = { cell: refuse, parentCell: refuse, childCells: refuse, columnCells };
    return parseColumnExpression(expression)(context) ?? DBNull.value;
  }

  /** With a primary key, a row replaces the values of the row with its key. Any other row is appended. */
  merge(source: DataTable, preserveChanges: boolean, missingSchemaAction: string): void {
    const isNew = this.columns.count === 0;
    for (const column of source.columns) {
      if (this.columns.contains(column.columnName) || missingSchemaAction === 'Ignore') continue;
      if (missingSchemaAction === 'Error') this.columnAt(column.columnName);
      this.columns.addColumn(column.copy());
    }
    if (isNew)
      this.primaryKey = (source.primaryKey ?? []).flatMap(({ columnName }) => this.columns.get(columnName) ?? []);

    const key = (this.primaryKey ?? []).filter(({ ordinal }) => ordinal >= 0);
    const byKey = new Map(key.length === 0 ? [] : this.liveRows.map((row) => [rowKey(row, key), row]));
    for (const row of source.liveRows) {
      const match = byKey.get(rowKey(row, key));
      if (!match) this.importRow(row);
      else if (!preserveChanges) match.fillFrom(row);
    }
  }
}

export class DataView {
  table: DataTable | null;
  sort: string | null = null;
  rowFilter: string | null = null;

  constructor(table: DataTable | null = null) {
    this.table = table;
  }

  get count(): number {
    return this.table?.select(this.rowFilter).length ?? 0;
  }

  toTable(tableName: string | null): DataTable {
    const table = this.toColumns(false, []);
    table.tableName = tableName ?? table.tableName;
    return table;
  }

  /** The copy holds the values of computed columns, and no expressions. */
  toColumns(distinct: boolean, columnNames: readonly string[]): DataTable {
    const source = this.table;
    if (!source) throw new InvalidOperationException('The view has no table');
    const columns = columnNames.length > 0 ? columnNames.map((name) => source.columnAt(name)) : source.columns.items;
    const table = new DataTable(source.tableName);
    for (const { columnName, type } of columns) table.columns.addColumn(DataColumn.of(columnName, type));
    const seen = new Set<string>();
    for (const row of source.select(this.rowFilter, this.sort)) {
      const key = distinct ? rowKey(row, columns) : null;
      if (key !== null && seen.has(key)) continue;
      if (key !== null) seen.add(key);
      table.importRow(row);
    }
    return table;
  }
}
