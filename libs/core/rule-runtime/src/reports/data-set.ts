import { quote } from '@wagewright/values';
import { ArgumentException } from '../dotnet';
import { type DataColumn, findNamed, itemAt } from './data-column';
import type { DataRow, RelationSide } from './data-row';
import { DataTable, keyText } from './data-table';

export class DataRelation {
  constructor(
    readonly relationName: string,
    readonly parentTable: DataTable,
    readonly parentColumn: DataColumn,
    readonly childTable: DataTable,
    readonly childColumn: DataColumn,
  ) {}

  childrenOf(parent: DataRow): DataRow[] {
    const key = keyText(parent.cell(this.parentColumn));
    return this.childTable.liveRows.filter((row) => key !== null && keyText(row.cell(this.childColumn)) === key);
  }

  parentOf(child: DataRow): DataRow | null {
    const key = keyText(child.cell(this.childColumn));
    return (
      this.parentTable.liveRows.find((row) => key !== null && keyText(row.cell(this.parentColumn)) === key) ?? null
    );
  }
}

export class DataRelationCollection implements Iterable<DataRelation> {
  items: DataRelation[] = [];

  get count(): number {
    return this.items.length;
  }

  get(name: string): DataRelation | null {
    return findNamed(this.items, ({ relationName }) => relationName, name);
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  add(relation: DataRelation): DataRelation {
    const { relationName } = relation;
    if (this.contains(relationName)) throw new ArgumentException(`There already is a relation ${quote(relationName)}`);
    this.items.push(relation);
    return relation;
  }

  remove(name: string): void {
    const relation = this.get(name);
    this.items = this.items.filter((other) => other !== relation);
  }

  clear(): void {
    this.items = [];
  }

  /** Without a name, the table must have exactly one on that side. */
  of(table: DataTable, side: RelationSide, name: string | null): DataRelation {
    const candidates = name === null ? this.items : [this.get(name) ?? []].flat();
    const [relation, other] = candidates.filter((candidate) => candidate[side] === table);
    if (relation && !other) return relation;
    throw new ArgumentException(
      `The table ${table.tableName} has no ${name ? `relation ${quote(name)}` : 'single relation'}`,
    );
  }

  [Symbol.iterator](): Iterator<DataRelation> {
    return [...this.items].values();
  }
}

export class DataTableCollection implements Iterable<DataTable> {
  readonly items: DataTable[] = [];

  constructor(private readonly dataSet: DataSet) {}

  get count(): number {
    return this.items.length;
  }

  get(key: string | number): DataTable | null {
    return typeof key === 'number' ? itemAt(this.items, key) : findNamed(this.items, (table) => table.tableName, key);
  }

  required(name: string): DataTable {
    const table = this.get(name);
    if (!table) throw new ArgumentException(`The report has no table ${quote(name)}`);
    return table;
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  add(tableOrName: DataTable | string): DataTable {
    const table = typeof tableOrName === 'string' ? new DataTable(tableOrName) : tableOrName;
    table.tableName ||= `Table${this.count + 1}`;
    if (this.items.some(({ tableName }) => tableName === table.tableName))
      throw new ArgumentException(`The report already has a table ${quote(table.tableName)}`);
    table.dataSet = this.dataSet;
    this.items.push(table);
    return table;
  }

  /** Removes the table and its relations. */
  remove(tableOrName: DataTable | string): void {
    const table = this.required(typeof tableOrName === 'string' ? tableOrName : tableOrName.tableName);
    const { relations } = this.dataSet;
    relations.items = relations.items.filter(
      ({ parentTable, childTable }) => ![parentTable, childTable].includes(table),
    );
    this.items.splice(this.items.indexOf(table), 1);
    table.dataSet = null;
  }

  /** Takes the place and the relations of the table of its name, as far as it has their columns. */
  put(table: DataTable): void {
    const old = this.get(table.tableName);
    if (!old) return void this.add(table);
    const { relations } = this.dataSet;
    relations.items = relations.items.flatMap((relation) => {
      const [parent, child] = [relation.parentTable, relation.childTable].map((end) => (end === old ? table : end));
      const parentColumn = parent?.columns.get(relation.parentColumn.columnName);
      const childColumn = child?.columns.get(relation.childColumn.columnName);
      if (!parent || !child || !parentColumn || !childColumn) return [];
      return [new DataRelation(relation.relationName, parent, parentColumn, child, childColumn)];
    });
    this.items[this.items.indexOf(old)] = table;
    [old.dataSet, table.dataSet] = [null, this.dataSet];
  }

  [Symbol.iterator](): Iterator<DataTable> {
    return [...this.items].values();
  }
}

export class DataSet {
  dataSetName: string;
  readonly tables: DataTableCollection = new DataTableCollection(this);
  readonly relations = new DataRelationCollection();

  constructor(dataSetName: string | null = null) {
    this.dataSetName = dataSetName ?? 'NewDataSet';
  }

  relate(name: string, parentName: string, parentColumn: string, childName: string, childColumn: string): DataRelation {
    const [parent, child] = [this.tables.required(parentName), this.tables.required(childName)];
    return this.relations.add(
      new DataRelation(name, parent, parent.columnAt(parentColumn), child, child.columnAt(childColumn)),
    );
  }

  acceptChanges(): void {
    for (const table of this.tables) table.acceptChanges();
  }
}
