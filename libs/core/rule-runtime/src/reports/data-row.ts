import { quote } from '@wagewright/values';
import { ArgumentException, InvalidOperationException } from '../dotnet';
import { DBNull, toCell } from './cells';
import type { ExpressionContext } from './column-expression';
import { type DataColumn, type DataColumnCollection, itemAt } from './data-column';

export type ColumnKey = string | number | DataColumn;

/** What a row needs of its table. */
export interface RowTable {
  readonly columns: DataColumnCollection;
  readonly liveRows: DataRow[];
  columnAt(key: ColumnKey): DataColumn;
  newRow(): DataRow;
  /** The relation of the data set in which the table is on this side. */
  relation(side: RelationSide, name: string | null): RowRelation;
}

export type RelationSide = 'parentTable' | 'childTable';

export interface RowRelation {
  childrenOf(parent: DataRow): DataRow[];
  parentOf(child: DataRow): DataRow | null;
}

/** Computed columns that are being worked out, so that one that needs itself is noticed. */
const calculating = new Set<DataColumn>();

export class DataRow implements ExpressionContext {
  isDeleted = false;
  readonly cells = new Map<DataColumn, unknown>();

  constructor(readonly table: RowTable) {
    for (const column of table.columns.items)
      if (column.defaultCell !== null) this.cells.set(column, column.defaultCell);
  }

  get itemArray(): unknown[] {
    return this.table.columns.items.map((column) => this.get(column));
  }

  set itemArray(values: readonly unknown[]) {
    for (const [index, value] of values.entries()) if (value !== null) this.set(index, value);
  }

  /** Null for no value. */
  cell(key: ColumnKey): unknown {
    const column = this.table.columnAt(key);
    if (!column.calculate) return this.cells.get(column) ?? null;
    if (calculating.has(column)) throw new InvalidOperationException(`The column ${column.columnName} needs itself`);
    calculating.add(column);
    try {
      return toCell(column.type, column.calculate(this));
    } finally {
      calculating.delete(column);
    }
  }

  get(key: ColumnKey): unknown {
    return this.cell(key) ?? DBNull.value;
  }

  set(key: ColumnKey, value: unknown): void {
    const column = this.table.columnAt(key);
    if (column.calculate) throw new InvalidOperationException(`The column ${column.columnName} is computed`);
    try {
      this.cells.set(column, toCell(column.type, value));
    } catch (error) {
      const cause = error instanceof Error ? error.message : String(error);
      throw new ArgumentException(`The column ${quote(column.columnName)} holds ${column.type}: ${cause}`);
    }
  }

  isNull(key: ColumnKey): boolean {
    return this.cell(key) === null;
  }

  delete(): void {
    this.isDeleted = true;
  }

  /** Takes the values of the columns that both tables have. */
  fillFrom(source: DataRow): this {
    for (const column of source.table.columns.items) {
      const own = this.table.columns.get(column.columnName);
      if (own && !own.calculate) this.set(own, source.cell(column));
    }
    return this;
  }

  getChildRows(relation: string | null): DataRow[] {
    return this.table.relation('parentTable', relation).childrenOf(this);
  }

  getParentRow(relation: string | null): DataRow | null {
    return this.table.relation('childTable', relation).parentOf(this);
  }

  parentCell(relation: string | null, column: string): unknown {
    return this.getParentRow(relation)?.cell(column) ?? null;
  }

  childCells(relation: string | null, column: string): unknown[] {
    return this.getChildRows(relation).map((row) => row.cell(column));
  }

  columnCells(column: string): unknown[] {
    return this.table.liveRows.map((row) => row.cell(column));
  }
}

/** A deleted row keeps its position until the changes are accepted, and counts for nothing else. */
export class DataRowCollection implements Iterable<DataRow> {
  items: DataRow[] = [];

  constructor(private readonly table: RowTable) {}

  get count(): number {
    return this.items.length;
  }

  get(index: number): DataRow {
    return itemAt(this.items, index);
  }

  add(row: DataRow): DataRow {
    this.insertAt(row, this.items.length);
    return row;
  }

  addValues(values: readonly unknown[]): DataRow {
    const row = this.table.newRow();
    row.itemArray = values;
    return this.add(row);
  }

  insertAt(row: DataRow, index: number): void {
    if (row.table !== this.table) throw new ArgumentException('The row belongs to another table; use ImportRow');
    this.items.splice(index, 0, row);
  }

  indexOf(row: DataRow): number {
    return this.items.indexOf(row);
  }

  remove(row: DataRow): void {
    this.removeAt(this.indexOf(row));
  }

  removeAt(index: number): void {
    this.get(index);
    this.items.splice(index, 1);
  }

  clear(): void {
    this.items = [];
  }

  [Symbol.iterator](): Iterator<DataRow> {
    return this.table.liveRows.values();
  }
}
