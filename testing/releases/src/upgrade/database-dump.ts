// The embedded Postgres comes without pg_dump, so a dump is made of schema statements and the text of COPY.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { listTables, quoteName, readSequences, type Sequence, type Table } from '@wagewright/backup';

export interface Statement {
  readonly text: string;
  readonly values?: unknown[];
}

export interface TableDump extends Table {
  /** Lines in the text format of COPY. */
  readonly rows: readonly string[];
}

export interface DatabaseContent {
  readonly tables: readonly TableDump[];
  readonly sequences: readonly Sequence[];
}

export interface DatabaseDump extends DatabaseContent {
  /** The statements that make the release's schema in an empty database. */
  readonly schema: readonly Statement[];
}

export async function copyRows(client: pg.Client, query: string): Promise<string[]> {
  return (await text(client.query(copyTo(`COPY (${query}) TO STDOUT`)))).split('\n').slice(0, -1);
}

export async function dumpContent(client: pg.Client): Promise<DatabaseContent> {
  const tables: TableDump[] = [];
  for (const { name, columns } of await listTables(client)) {
    const query = `SELECT ${columns.map(pg.escapeIdentifier).join()} FROM ONLY ${quoteName(name)}`;
    tables.push({ name, columns, rows: await copyRows(client, query) });
  }
  return { tables, sequences: await readSequences(client) };
}

/** Fills an empty database. It takes the schema from the dump, and so applies no newer migration. */
export async function restoreDatabase(client: pg.Client, { schema, tables, sequences }: DatabaseDump): Promise<void> {
  for (const statement of schema) await client.query(statement.text, statement.values);
  // This turns off triggers and foreign keys, so the order of the tables does not matter.
  await client.query('BEGIN; SET LOCAL session_replication_role = replica');
  // The dump also has the rows that the schema's statements have inserted.
  for (const { name } of tables) await client.query(`DELETE FROM ${quoteName(name)}`);
  for (const { name, columns, rows } of tables) {
    const copy = `COPY ${quoteName(name)} (${columns.map(pg.escapeIdentifier).join()}) FROM STDIN`;
    await pipeline(Readable.from(rows.map((row) => `${row}\n`)), client.query(copyFrom(copy)));
  }
  for (const { name, value, isCalled } of sequences) {
    // BullMQ makes the sequence of a queue on first use, so the schema's statements lack it.
    await client.query(`CREATE SEQUENCE IF NOT EXISTS ${quoteName(name)}`);
    await client.query('SELECT setval($1, $2, $3)', [quoteName(name), value, isCalled]);
  }
  await client.query('COMMIT');
}

/** The migrations that the dump's database has applied, each with the SHA-256 of its script. */
export function appliedMigrations({ tables }: DatabaseContent): { name: string; checksum: string }[] {
  const history = tables.find(({ name }) => name === 'public._prisma_migrations');
  if (!history) throw new Error('The dump has no history of migrations.');
  const cell = (row: string, column: string): string => row.split('\t')[history.columns.indexOf(column)] ?? '';
  return history.rows.map((row) => ({ name: cell(row, 'migration_name'), checksum: cell(row, 'checksum') }));
}
