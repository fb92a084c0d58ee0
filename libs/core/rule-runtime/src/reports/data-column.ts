import { quote } from '@wagewright/values';
import { ArgumentException, ArgumentOutOfRangeException } from '../dotnet';
import { Type } from '../scripts/reflection';
import { toColumnType, DBNull, toCell, typeCalled } from './cells';
import { type ColumnExpression, parseColumnExpression } from './column-expression';

export function itemAt<Item>(items: readonly Item[], index: number): Item {
  const item = items[index];
  if (item === undefined) throw new ArgumentOutOfRangeException('index', `There is nothing at position ${index}`);
  return item;
}

/** As in .NET, a name in another letter case will do if none fits exactly. */
export function findNamed<Item>(items: readonly Item[], nameOf: (item: Item) => string, name: string): Item | null {
  const exact = items.find((item) => nameOf(item) === name);
  return exact ?? items.find((item) => nameOf(item).toLowerCase() === name.toLowerCase()) ?? null;
}

export class DataColumn {
  columnName: string;
  caption: string;
  type: string;
  /** What new rows hold. Null for no value. */
  defaultCell: unknown = null;
  calculate: ColumnExpression | null = null;
  siblings: DataColumn[] = [];
  private expressionText = '';

  constructor(columnName: string, dataType: Type | null = null, expression: string | null = null) {
    this.columnName = columnName;
    this.caption = columnName;
    this.type = toColumnType(dataType?.argument.name ?? 'string');
    this.expression = expression ?? '';
  }

  static of(columnName: string, typeName: string, expression: string | null = null): DataColumn {
    return new DataColumn(columnName, new Type(typeCalled(typeName)), expression);
  }

  get dataType(): Type {
    return new Type(typeCalled(this.type));
  }

  set dataType(type: Type) {
    if (this.siblings.length > 0) throw new ArgumentException('Set the type of a column before adding it to a table');
    this.type = toColumnType(type.argument.name);
  }

  get defaultValue(): unknown {
    return this.defaultCell ?? DBNull.value;
  }

  set defaultValue(value: unknown) {
    this.defaultCell = toCell(this.type, value);
  }

  get expression(): string {
    return this.expressionText;
  }

  set expression(text: string | null) {
    this.calculate = text?.trim() ? parseColumnExpression(text) : null;
    this.expressionText = text ?? '';
  }

  get ordinal(): number {
    return this.siblings.indexOf(this);
  }

  setOrdinal(ordinal: number): void {
    itemAt(this.siblings, ordinal);
    this.siblings.splice(this.ordinal, 1);
    this.siblings.splice(ordinal, 0, this);
  }

  copy(): DataColumn {
    return Object.assign(DataColumn.of(this.columnName, this.type, this.expression), { defaultCell: this.defaultCell });
  }

  toString(): string {
    return this.columnName;
  }
}

export class DataColumnCollection implements Iterable<DataColumn> {
  readonly items: DataColumn[] = [];

  get count(): number {
    return this.items.length;
  }

  get(key: string | number): DataColumn | null {
    return typeof key === 'number' ? itemAt(this.items, key) : findNamed(this.items, String, key);
  }

  contains(name: string): boolean {
    return this.get(name) !== null;
  }

  indexOf(name: string): number {
    return this.get(name)?.ordinal ?? -1;
  }

  addColumn(column: DataColumn): DataColumn {
    if (!column.columnName) throw new ArgumentException('A column needs a name');
    if (this.items.some(({ columnName }) => columnName === column.columnName))
      throw new ArgumentException(`The table already has a column ${quote(column.columnName)}`);
    column.siblings = this.items;
    this.items.push(column);
    return column;
  }

  add(name: string, type: Type | null, expression: string | null): DataColumn {
    return this.addColumn(new DataColumn(name, type, expression));
  }

  remove(key: string | DataColumn): void {
    const index = this.indexOf(key.toString());
    if (index < 0) throw new ArgumentException(`The table has no column ${quote(key.toString())}`);
    this.items.splice(index, 1);
  }

  [Symbol.iterator](): Iterator<DataColumn> {
    return [...this.items].values();
  }
}
