import type { EntitySchema, ListQuery, ListReply, Operation, ReplyOf } from '@wagewright/contracts';
import { commaSeparated, Database, identifier, type Session, Sql, sql, pagesOf } from '@wagewright/database';
import { PagedAnswer } from '@wagewright/platform';
import { Semaphore } from '@wagewright/utilities';
import { Columns, type Row } from './columns';
import { applied, type Rows } from './odata/apply';
import { parseFilter } from './odata/filter';
import { filterSql, orderSql } from './odata/filter-sql';
import { selectionOf } from './odata/select';
import { readingOption } from './odata/tokens';

export interface Listing<Head, Item> {
  /** A query that has the columns, already narrowed to what the caller may see. */
  readonly source: Sql;
  readonly columns: Columns<Head>;
  /** Turns a page of rows into what the list holds. */
  complete(heads: Head[], session: Session): Item[] | Promise<Item[]>;
  /** How many are held in memory at once. Lower it for large items. */
  readonly pageSize?: number;
}

export type Listed<Item> = ListReply<Item> | PagedAnswer<Item>;

/** What the handler of an operation gives. */
export type Handled<Op extends Operation> = Promise<ReplyOf<Op> | PagedAnswer<unknown>>;

const PAGE_SIZE = 2000;

/** A long list keeps a connection while it needs others, so all of them together must leave some free. */
const longLists = new Semaphore(4);

function conditionOf({ filter }: ListQuery, columns: Columns<unknown>): Sql {
  if (!filter?.trim()) return sql`true`;
  const tree = parseFilter(filter);
  return readingOption('filter', () => filterSql(tree, columns));
}

function withStatus({ source, columns }: Rows, { status }: ListQuery): Rows {
  if (status === null || !columns.find('status')) return { source, columns };
  return { source: sql`SELECT * FROM (${source}) AS listed WHERE status = ${status}`, columns };
}

function groupOf(row: Row, columns: Columns<unknown>): unknown {
  return Object.fromEntries(
    columns.all.map((column) => [column.name, column.fromCell(row[column.name]) ?? column.blank]),
  );
}

/** Reads all rows as they were at one moment, a page at a time. */
function readInPages(
  database: Database,
  query: Sql,
  pageSize: number,
  use: (rows: Row[], session: Session) => Promise<void>,
): Promise<void> {
  return longLists.run(() =>
    database.snapshot(async (session) => {
      for await (const rows of pagesOf<Row>(session, query, pageSize)) await use(rows, session);
    }),
  );
}

/** Answers a list route: apply, filter, order, page, select and count. */
export async function list<Head, Item>(
  database: Database,
  listing: Listing<Head, Item>,
  query: ListQuery,
): Promise<Listed<Item>> {
  const { pageSize = PAGE_SIZE } = listing;
  const { source, columns } = applied(withStatus(listing, query), query.apply);
  const matches = sql`(${source}) AS listed WHERE ${conditionOf(query, columns)}`;
  const order = orderSql(query.orderBy, columns);
  const select = selectionOf(query.select, columns);

  const count = async (): Promise<number> => {
    const [total] = await database.rows<{ count: string }>(sql`SELECT count(*) FROM ${matches}`);
    return Number(total?.count);
  };
  const itemsOf = async (rows: readonly Row[], session: Session): Promise<Item[]> => {
    if (columns !== listing.columns) return rows.map((row) => select(groupOf(row, columns) as Item));
    return (
      await listing.complete(
        rows.map((row) => listing.columns.fromRow(row)),
        session,
      )
    ).map(select);
  };
  const firstRows = (limit: number | null): Sql =>
    sql`SELECT ${columns.selection} FROM ${matches} ORDER BY ${order} LIMIT ${limit} OFFSET ${query.skip ?? 0}`;

  if (query.result === 'Count') return count();
  const total = query.result === 'ItemsWithCount' ? await count() : null;
  // A top of 0 is how some clients say "all".
  const top = query.top || null;
  const rows = await database.rows<Row>(firstRows(Math.min(top ?? Infinity, pageSize + 1)));
  if (rows.length > pageSize) {
    return new PagedAnswer<Item>(
      (emit) =>
        readInPages(database, firstRows(top), pageSize, async (page, session) => emit(await itemsOf(page, session))),
      total,
    );
  }
  const items = await itemsOf(rows, database);
  return total === null ? items : { count: total, items };
}

/** The same for a query whose rows are the items. */
export function listRows<Item>(
  database: Database,
  source: Sql,
  columns: Columns<Item>,
  query: ListQuery,
): Promise<Listed<Item>> {
  return list(database, { source, columns, complete: (items) => items }, query);
}

/** The same for a few items that have no table, such as the wage types inside a packed result. */
export function listItems<Item>(
  database: Database,
  schema: EntitySchema<Item>,
  items: readonly Item[],
  query: ListQuery,
): Promise<Listed<Item>> {
  const columns = new Columns<Item>(schema);
  const arrays = columns.all.map((column) => column.arrayOf(items as readonly Row[]));
  const names = commaSeparated(columns.all.map(({ name }) => identifier(name)));
  return listRows(database, sql`SELECT * FROM unnest(${commaSeparated(arrays)}) AS item (${names})`, columns, query);
}
