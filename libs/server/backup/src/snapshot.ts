import { readSettledMigrations } from '@wagewright/database';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { isBackedUp, listTables, quoteTable, readSequences } from './catalogue';
import type { Manifest, RowsOf } from './file/format';

export type Snapshot = Omit<Manifest, 'secrets'>;

/** Gives the work all tables as they were at one moment. Others go on reading and writing meanwhile. */
export async function withSnapshot(
  client: pg.Client,
  use: (snapshot: Snapshot, rowsOf: RowsOf) => Promise<void>,
): Promise<void> {
  const migrations = await readSettledMigrations(client);
  if (migrations.length === 0) throw new Error('The database is empty, since its platform has never started.');
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const created = new Date().toISOString();
  // This first query takes the snapshot, so it must come before the sequences are read.
  const tables = (await listTables(client)).filter(isBackedUp);
  const sequences = (await readSequences(client)).filter(isBackedUp);
  await use({ created, migrations, tables, sequences }, (table) =>
    // A COPY whose reader has left still reports the end of its connection.
    client.query(copyTo(`COPY ${quoteTable(table)} TO STDOUT`)).on('error', () => undefined),
  );
  await client.query('COMMIT');
}
