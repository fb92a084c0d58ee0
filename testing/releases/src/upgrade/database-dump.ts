// The embedded Postgres comes without pg_dump, so a dump is made of schema statements and the text of COPY.
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';

/** A condition on `pg_namespace n` that leaves out the schemas of Postgres itself. */
export const IS_OWN_SCHEMA = `n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'`;

export interface Statement {
  readonly text: string;
  readonly values?: unknown[];
}

export interface Table {
  /** With its schema and without quotes, such as `cases.Employee`. */
  readonly name: string;
  readonly columns: readonly string[];
}

export interface TableDump extends Table {
  /** Lines in the text format of COPY. */
  readonly rows: readonly string[];
}

export interface DatabaseContent {
  readonly tables: readonly TableDump[];
  readonly sequences: readonly { readonly name: string; readonly value: string; readonly isCalled: boolean }[];
}

export interface DatabaseDump extends DatabaseContent {
  /** The statements that make the release's schema in an empty database. */
  readonly schema: readonly Statement[];
}

export function quoteName(name: string): string {
  return name.split('.').map(pg.escapeIdentifier).join('.');
}

export async function withDatabase<Value>(url: string, use: (client: pg.Client) => Promise<Value>): Promise<Value> {
  const client = new pg.Client(url);
  await client.connect();
  try {
    // The text of a date must not depend on the server's settings.
    await client.query(`SET timezone = 'UTC'; SET datestyle = 'ISO'`);
    return await use(client);
  } finally {
    await client.end();
  }
}

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT n.nspname || '.' || c.relname AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE ${IS_OWN_SCHEMA} AND c.relkind = 'r' AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
    GROUP BY 1 ORDER BY 1`);
  return rows;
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
  const names = await client.query<{ name: string }>(
    `SELECT schemaname || '.' || sequencename AS name FROM pg_sequences ORDER BY 1`,
  );
  const sequences: DatabaseContent['sequences'][number][] = [];
  for (const { name } of names.rows) {
    const { rows } = await client.query<{ value: string; isCalled: boolean }>(
      `SELECT last_value::text AS value, is_called AS "isCalled" FROM ${quoteName(name)}`,
    );
    sequences.push(...rows.map((state) => ({ name, ...state })));
  }
  return { tables, sequences };
}

/** Fills an empty database. It uses none of the product's code, and so applies no newer migration. */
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
