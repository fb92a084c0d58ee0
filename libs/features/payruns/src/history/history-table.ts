import { type HistoryList, type HistoryRow, historyRowSchemas } from '@wagewright/contracts';
import { type Cell, type Database, pagesOf, type Session, sql, type Sql, type Transaction } from '@wagewright/database';
import { Columns, type Row } from '@wagewright/resources';

export interface RestoreContext {
  readonly transaction: Transaction;
  /** For what must not wait for the end of the transaction. */
  readonly database: Database;
  readonly tenantId: number;
}

/** How one list of an export's `history` is read from its table, and written back to it. */
export interface HistoryTable<List extends HistoryList> {
  /** Oldest first. The session must be a transaction or a snapshot. */
  read(session: Session, tenantId: number): AsyncIterable<HistoryRow<List>[]>;
  /** The rows have been checked, and have the ids of this platform. */
  write(context: RestoreContext, rows: readonly HistoryRow<List>[]): Promise<void>;
}

const ROWS_PER_PAGE = 2000;

/** `source` has a column for each field of the list's rows. */
export async function* readHistoryRows<List extends HistoryList>(
  session: Session,
  list: List,
  source: Sql,
  order: Sql = sql`id`,
  pageSize = ROWS_PER_PAGE,
): AsyncGenerator<HistoryRow<List>[]> {
  const columns = new Columns<HistoryRow<List>>(historyRowSchemas[list]);
  const query = sql`SELECT ${columns.selection} FROM (${source}) AS source ORDER BY ${order}`;
  for await (const rows of pagesOf<Row>(session, query, pageSize)) yield rows.map((row) => columns.fromRow(row));
}

/** Writes each field to the column of its name. `cellsOf` replaces and adds cells, and leaves out those that it makes undefined. */
export async function copyHistoryRows<List extends HistoryList>(
  transaction: Transaction,
  list: List,
  table: Sql,
  rows: readonly HistoryRow<List>[],
  cellsOf: (row: HistoryRow<List>, index: number) => Record<string, Cell | undefined> = () => ({}),
): Promise<void> {
  const [first] = rows;
  if (!first) return;
  const columns = new Columns(historyRowSchemas[list]).all;
  const allCellsOf = (row: HistoryRow<List>, index: number): Record<string, Cell | undefined> => ({
    ...Object.fromEntries(columns.map((column) => [column.name, column.toCell((row as Row)[column.name])])),
    ...cellsOf(row, index),
  });
  const names = Object.entries(allCellsOf(first, 0)).flatMap(([name, cell]) => (cell === undefined ? [] : [name]));
  const lines = rows.values().map((row, index) => {
    const cells = allCellsOf(row, index);
    return names.map((name) => cells[name] ?? null);
  });
  await transaction.copy(table, names, lines);
}

/** The cell of a Postgres array. */
export function arrayCell(items: readonly (string | number | null)[]): string {
  return `{${items.map((item) => (item === null ? 'NULL' : `"${String(item).replace(/["\\]/g, '\\$&')}"`)).join(',')}}`;
}
