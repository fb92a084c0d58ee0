import pg from 'pg';
import { listTables, quoteName, type Table } from '@wagewright/backup';
import { appliedMigrations, copyRows, type DatabaseContent, type TableDump } from './database-dump';
import type { Move } from './moved-data';

/** The platform empties these by itself: the queue, rate windows, idempotency keys and messages under way. */
const SHORT_LIVED = /^bullmq\.|^platform\.(RateWindow|IdempotentRequest|Parcel)$/;

/** The items of `before` that `after` lacks, counting repeats. */
function missingItems(before: readonly string[], after: readonly string[]): string[] {
  const remaining = Map.groupBy(after, (item) => item);
  return before.filter((item) => remaining.get(item)?.pop() === undefined);
}

function describeLostRows({ name, columns, rows }: TableDump, rowsNow: readonly string[]): string[] {
  const lostCount = missingItems(rows, rowsNow).length;
  if (lostCount === 0) return [];
  const summary = `The table ${name} has lost or changed ${lostCount} of its ${rows.length} rows.`;
  if (rowsNow.length < rows.length) return [summary];
  const changedColumns = columns.flatMap((column, index) => {
    const cell = (row: string): string => row.split('\t')[index] ?? '';
    const [lost] = missingItems(rows.map(cell), rowsNow.map(cell));
    return lost === undefined ? [] : [`The column ${name}.${column} no longer holds "${lost.slice(0, 80)}".`];
  });
  return [summary, ...changedColumns];
}

async function checkTable(
  client: pg.Client,
  stored: TableDump,
  current: Table | undefined,
  moves: readonly Move[],
): Promise<string[]> {
  const movedTo = (column?: string): string | undefined => moves.find((move) => move.column === column)?.readAs;
  const movedTable = movedTo();
  if (movedTable === undefined) {
    if (!current) return [`The table ${stored.name} is gone.`];
    const gone = stored.columns.filter((column) => !current.columns.includes(column) && !movedTo(column));
    if (gone.length > 0) return gone.map((column) => `The column ${stored.name}.${column} is gone.`);
  }
  const cells = stored.columns.map((column) => movedTo(column) ?? `t.${pg.escapeIdentifier(column)}`);
  try {
    const query = `SELECT ${cells.join()} FROM ${movedTable ?? quoteName(stored.name)} AS t`;
    return describeLostRows(stored, await copyRows(client, query));
  } catch (error) {
    if (!(error instanceof pg.DatabaseError)) throw error;
    return [`The table ${stored.name} cannot be read as moved-data.ts declares: ${error.message}.`];
  }
}

/** One sentence for each thing of the dump that the database no longer holds. New tables, columns and rows are fine. */
export async function findLostData(
  client: pg.Client,
  dump: DatabaseContent,
  moves: readonly Move[],
): Promise<string[]> {
  const released = new Set(appliedMigrations(dump).map(({ name }) => name));
  const tables = new Map((await listTables(client)).map((table) => [table.name, table]));
  const losses: string[] = [];
  for (const stored of dump.tables.filter(({ name }) => !SHORT_LIVED.test(name))) {
    const laterMoves = moves.filter(({ table, migration }) => table === stored.name && !released.has(migration));
    losses.push(...(await checkTable(client, stored, tables.get(stored.name), laterMoves)));
  }
  return losses;
}
