import type { EntitySchema, ServiceName } from '@wagewright/contracts';
import {
  type Cell,
  commaSeparated,
  identifier,
  type Session,
  sql,
  type Sql,
  type Transaction,
} from '@wagewright/database';
import { Columns, type Row } from './columns';

const POSTGRES_SCHEMAS: Record<ServiceName, string> = {
  case: 'cases',
  regulation: 'regulations',
  payrun: 'payruns',
  report: 'reports',
  premium: 'premium',
};

export function tableName(service: ServiceName, name: string): Sql {
  return identifier(POSTGRES_SCHEMAS[service], name);
}

/** Takes ids from a table's sequence, in rising order. */
export async function nextIds(session: Session, table: Sql, count: number): Promise<number[]> {
  const rows = await session.rows<{ id: string }>(sql`
    SELECT nextval((SELECT pg_get_serial_sequence(${table.text}, 'id')::regclass)) AS id
    FROM generate_series(1, ${count}::int) ORDER BY id`);
  return rows.map(({ id }) => Number(id));
}

/** Columns that the table has and the schema does not, such as the ids of an item's owners. */
export type ExtraCells = Readonly<Record<string, Cell>>;

/** A table whose columns are the fields of a schema. */
export class Table<Item extends { id: number }> {
  readonly name: Sql;
  readonly columns: Columns<Item>;

  constructor(service: ServiceName, name: string, schema: EntitySchema<Item>) {
    this.name = tableName(service, name);
    this.columns = new Columns(schema);
  }

  /** In the order of creation. */
  async read(session: Session, condition: Sql): Promise<Item[]> {
    const rows = await session.rows<Row>(
      sql`SELECT ${this.columns.selection} FROM ${this.name} WHERE ${condition} ORDER BY id`,
    );
    return rows.map((row) => this.columns.fromRow(row));
  }

  /** The items whose `column` holds one of the ids, by that id. */
  async readBy(
    session: Session,
    column: string,
    ids: readonly number[],
    condition: Sql = sql`true`,
  ): Promise<Map<number, Item[]>> {
    const rows = await session.rows<Row & { groupId: number }>(sql`
      SELECT ${identifier(column)} AS "groupId", ${this.columns.selection} FROM ${this.name}
      WHERE ${identifier(column)} = ANY(${ids}) AND ${condition} ORDER BY id`);
    const groups = Map.groupBy(rows, ({ groupId }) => groupId);
    return new Map(Array.from(groups, ([id, group]) => [id, group.map((row) => this.columns.fromRow(row))]));
  }

  /** Gives the items their ids, in order, and writes them with COPY. */
  async insert<New extends Item>(
    transaction: Transaction,
    items: readonly New[],
    extraOf: (item: New) => ExtraCells,
  ): Promise<New[]> {
    const [first] = items;
    if (first === undefined) return [];
    const ids = await nextIds(transaction, this.name, items.length);
    const stored = items.map((item, index) => ({ ...item, id: Number(ids[index]) }));
    const names = [...this.columns.all.map(({ name }) => name), ...Object.keys(extraOf(first))];
    const rows = stored.values().map((item) => [...this.cellsOf(item), ...Object.values(extraOf(item))]);
    await transaction.copy(this.name, names, rows);
    return stored;
  }

  /** Replaces the rows with the items' ids, in one statement. */
  async update(transaction: Transaction, items: readonly Item[]): Promise<void> {
    if (items.length === 0) return;
    const { all } = this.columns;
    const names = commaSeparated(all.map(({ name }) => identifier(name)));
    const arrays = all.map((column) => column.arrayOf(items as readonly Row[]));
    const assignments = all
      .filter(({ name }) => name !== 'id')
      .map(({ name }) => sql`${identifier(name)} = ${identifier('next', name)}`);
    await transaction.rows(sql`
      UPDATE ${this.name} AS stored SET ${commaSeparated(assignments)}
      FROM unnest(${commaSeparated(arrays)}) AS next (${names}) WHERE stored.id = next.id`);
  }

  private cellsOf(item: Item): Cell[] {
    return this.columns.all.map((column) => column.toCell((item as Row)[column.name]));
  }
}
