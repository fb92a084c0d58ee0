import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { messageOf } from '@wagewright/local-servers';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { isBackedUp, listTables, quoteName, quoteTable, readSequences, type Table } from './catalogue';
import type { Manifest } from './file/format';
import type { BackupReader } from './file/reader';

interface Named {
  readonly name: string;
}

function namesOf(items: readonly Named[]): string[] {
  return items.map(({ name }) => name);
}

function checkEachOnce(kind: string, wanted: readonly Named[], listed: readonly Named[]): void {
  for (const { name } of wanted) {
    const count = listed.filter((item) => item.name === name).length;
    if (count !== 1) throw new Error(`The backup ${count === 0 ? 'lacks' : 'repeats'} the ${kind} ${name}.`);
  }
}

function checkColumns(tables: readonly Table[], manifest: Manifest): void {
  for (const { name, columns } of manifest.tables) {
    const known = tables.find((table) => table.name === name)?.columns;
    if (!known) continue;
    const unknown = columns.find((column) => !known.includes(column));
    if (unknown) throw new Error(`The backup has a column "${unknown}" in ${name}, which its migrations do not make.`);
    const missing = known.find((column) => !columns.includes(column));
    if (missing) throw new Error(`The backup lacks the column "${missing}" of ${name}.`);
  }
}

/** Returns the statements that add the keys again, which checks all rows at once. */
async function dropForeignKeys(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ drop: string; add: string }>(`
    SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
    FROM pg_constraint WHERE contype = 'f' AND conparentid = 0 ORDER BY oid`);
  for (const { drop } of rows) await client.query(drop);
  return rows.map(({ add }) => add);
}

async function loadTable(client: pg.Client, table: Table, rows: AsyncIterable<Buffer>): Promise<void> {
  try {
    await pipeline(rows, client.query(copyFrom(`COPY ${quoteTable(table)} FROM STDIN`)));
  } catch (error) {
    throw new Error(`The rows of ${table.name} cannot be loaded: ${messageOf(error)}`, { cause: error });
  }
}

/**
 * Fills a database that has the backup's migrations. A name from the file reaches a statement only if the catalogue
 * has it. Returns the tables that no migration makes, such as an analyst's own, whose rows are left out.
 */
export async function loadRows(client: pg.Client, backup: BackupReader): Promise<string[]> {
  const { manifest } = backup;
  const tables = (await listTables(client)).filter(isBackedUp);
  const sequences = (await readSequences(client)).filter(isBackedUp);
  checkEachOnce('table', tables, manifest.tables);
  checkEachOnce('sequence', sequences, manifest.sequences);
  checkColumns(tables, manifest);

  // Triggers have had their effect on these rows already, and this role turns them off.
  await client.query('BEGIN; SET LOCAL session_replication_role = replica');
  const foreignKeys = await dropForeignKeys(client);
  // The backup also has the rows that migrations insert.
  await client.query(`TRUNCATE ${namesOf(tables).map(quoteName).join()}`);
  const leftOut: string[] = [];
  for (const table of manifest.tables) {
    if (namesOf(tables).includes(table.name)) {
      await loadTable(client, table, backup.nextTable());
    } else {
      leftOut.push(table.name);
      await pipeline(backup.nextTable(), new Writable({ write: (_rows, _encoding, done) => done() }));
    }
  }
  await backup.finish();
  for (const { name, value, isCalled } of manifest.sequences) {
    if (namesOf(sequences).includes(name))
      await client.query('SELECT setval($1, $2, $3)', [quoteName(name), value, isCalled]);
  }
  // Without statistics, the checks of the keys and the first jobs would get slow plans.
  await client.query('ANALYZE');
  for (const statement of foreignKeys) await client.query(statement);
  await client.query('COMMIT');
  return leftOut;
}
