import { ApiError, type EntitySchema, limits, type ListQuery, type ListReply } from '@wagewright/contracts';
import { allOf, commaSeparated, identifier, type Session, sql, type Sql } from '@wagewright/database';
import { quote } from '@wagewright/values';
import { Columns, type Row } from './columns';
import { parseFilter } from './odata/filter';
import { filterSql, orderSql } from './odata/filter-sql';

export interface Listing<Head, Item> {
  /** A query that has the columns, already narrowed to what the caller may see. */
  readonly source: Sql;
  readonly columns: Columns<Head>;
  /** Turns a page of rows into what the list holds. */
  complete(heads: Head[]): Item[] | Promise<Item[]>;
  readonly maxRows?: number;
}

function conditionOf(query: ListQuery, columns: Columns<unknown>): Sql {
  if (query.apply?.trim()) throw new ApiError(400, 'The query option apply is not supported');
  const unknownField = query.select?.split(',').find((name) => name.trim() !== '' && !columns.find(name.trim()));
  if (unknownField !== undefined) throw new ApiError(400, `There is no field ${quote(unknownField.trim())} to select`);

  const conditions: Sql[] = [];
  if (query.status !== null && columns.find('status')) conditions.push(sql`status = ${query.status}`);
  if (query.filter?.trim()) conditions.push(filterSql(parseFilter(query.filter), columns));
  return allOf(conditions);
}

/** Answers a list route: filter, order, page and count. */
export async function list<Head, Item>(
  session: Session,
  listing: Listing<Head, Item>,
  query: ListQuery,
): Promise<ListReply<Item>> {
  const { source, columns, maxRows = limits.listedRows } = listing;
  const matches = sql`(${source}) AS listed WHERE ${conditionOf(query, columns)}`;
  const order = orderSql(query.orderBy, columns);
  const count = async (): Promise<number> => {
    const [total] = await session.rows<{ count: string }>(sql`SELECT count(*) FROM ${matches}`);
    return Number(total?.count);
  };
  if (query.result === 'Count') return count();

  // A top of 0 is how some clients say "all".
  const limit = Math.min(query.top || Infinity, maxRows + 1);
  const rows = await session.rows<Row>(
    sql`SELECT ${columns.selection} FROM ${matches} ORDER BY ${order} LIMIT ${limit} OFFSET ${query.skip ?? 0}`,
  );
  if (rows.length > maxRows)
    throw new ApiError(400, `More than ${maxRows} entries match; read them in pages with top and skip`);
  const items = await listing.complete(rows.map((row) => columns.fromRow(row)));
  return query.result === 'Items' ? items : { count: await count(), items };
}

/** The same for a few items that have no table, such as the wage types inside a packed result. */
export function listItems<Item>(
  session: Session,
  schema: EntitySchema<Item>,
  items: readonly Item[],
  query: ListQuery,
): Promise<ListReply<Item>> {
  const columns = new Columns(schema);
  const arrays = columns.all.map((column) => column.arrayOf(items as readonly Row[]));
  const names = commaSeparated(columns.all.map(({ name }) => identifier(name)));
  const source = sql`SELECT * FROM unnest(${commaSeparated(arrays)}) AS item (${names})`;
  return list(session, { source, columns, complete: (heads) => heads }, query);
}
