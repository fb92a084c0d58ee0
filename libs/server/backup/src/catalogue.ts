import pg from 'pg';

/** A condition on `pg_namespace n` that leaves out the schemas of Postgres itself. */
export const IS_OWN_SCHEMA = `n.nspname !~ '^pg_' AND n.nspname <> 'information_schema'`;

const QUEUE_SCHEMA = 'bullmq';
const LEFT_OUT = ['platform.Parcel', 'platform.RateWindow', 'public._prisma_migrations'];

export interface Table {
  /** With its schema and without quotes, such as `cases.Employee`. */
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Sequence {
  readonly name: string;
  readonly value: string;
  readonly isCalled: boolean;
}

/** The reconciler fills the queue again, parcels and rate windows last minutes, and migrating writes its own history. */
export function isBackedUp({ name }: Table | Sequence): boolean {
  return !name.startsWith(`${QUEUE_SCHEMA}.`) && !LEFT_OUT.includes(name);
}

export function quoteName(name: string): string {
  const dot = name.indexOf('.');
  return [name.slice(0, dot), name.slice(dot + 1)].map(pg.escapeIdentifier).join('.');
}

/** A table as COPY names it, such as `"cases"."Log" ("id","message")`. */
export function quoteTable({ name, columns }: Table): string {
  return `${quoteName(name)} (${columns.map(pg.escapeIdentifier).join()})`;
}

export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT n.nspname || '.' || c.relname AS name, array_agg(a.attname::text ORDER BY a.attnum) AS columns
    FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace JOIN pg_attribute a ON a.attrelid = c.oid
    WHERE ${IS_OWN_SCHEMA} AND c.relkind = 'r' AND a.attnum > 0 AND NOT a.attisdropped AND a.attgenerated = ''
    GROUP BY 1 ORDER BY 1`);
  return rows;
}

/** Sequences ignore snapshots, so one that is read after a snapshot was taken is never behind the snapshot's rows. */
export async function readSequences(client: pg.Client): Promise<Sequence[]> {
  const names = await client.query<{ name: string }>(`
    SELECT n.nspname || '.' || c.relname AS name FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE ${IS_OWN_SCHEMA} AND c.relkind = 'S' ORDER BY 1`);
  const sequences: Sequence[] = [];
  for (const { name } of names.rows) {
    const { rows } = await client.query<Omit<Sequence, 'name'>>(
      `SELECT last_value::text AS value, is_called AS "isCalled" FROM ${quoteName(name)}`,
    );
    sequences.push(...rows.map((state) => ({ name, ...state })));
  }
  return sequences;
}
