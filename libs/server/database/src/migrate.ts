import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import pg from 'pg';

// Prisma's own `migrate deploy` needs an engine download. This keeps the same history table and takes the same lock.

const PRISMA_LOCK = 72707369;

const CREATE_HISTORY = `
  CREATE TABLE IF NOT EXISTS public._prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

const RECORD = `
  INSERT INTO public._prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
  VALUES ($1, $2, $3, now(), 1)`;

export interface AppliedMigration {
  readonly name: string;
  /** The SHA-256 of its script. */
  readonly checksum: string;
}

export interface Migration extends AppliedMigration {
  readonly script: string;
}

export function migrationFolderOf(programFolder: string): string {
  return path.join(programFolder, '../prisma/migrations');
}

/** The release's migrations, oldest first. */
export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  return Promise.all(
    names.map(async (name) => {
      const script = await readFile(path.join(folder, name, 'migration.sql'), 'utf8');
      return { name, script, checksum: createHash('sha256').update(script).digest('hex') };
    }),
  );
}

async function readHistory(client: pg.Client): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    'SELECT migration_name AS name, checksum FROM public._prisma_migrations WHERE finished_at IS NOT NULL ORDER BY 1',
  );
  return rows;
}

/** Waits for migrations that are under way, and holds back further ones until the client disconnects. */
export async function readSettledMigrations(client: pg.Client): Promise<AppliedMigration[]> {
  await client.query('SELECT pg_advisory_lock_shared($1)', [PRISMA_LOCK]);
  const { rowCount } = await client.query(`SELECT WHERE to_regclass('public._prisma_migrations') IS NOT NULL`);
  return rowCount === 0 ? [] : readHistory(client);
}

async function applyMissing(client: pg.Client, migrations: readonly Migration[]): Promise<void> {
  const applied = new Map((await readHistory(client)).map(({ name, checksum }) => [name, checksum]));
  const unknown = [...applied.keys()].find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown)
    throw new Error(`The database has migration ${unknown} of a newer release; use that release or a later one`);

  for (const { name, script, checksum } of migrations) {
    if (applied.get(name) === checksum) continue;
    if (applied.has(name)) throw new Error(`Migration ${name} has been edited since it was applied to this database`);
    await client.query('BEGIN');
    await client.query(script);
    await client.query(RECORD, [randomUUID(), checksum, name]);
    await client.query('COMMIT');
  }
}

/**
 * Applies the migrations that the database lacks, each whole or not at all. Services may call it at the same time.
 * With `only`, it applies none but those.
 */
export async function migrate(url: string, folder: string, only?: readonly string[]): Promise<void> {
  const migrations = (await readMigrations(folder)).filter(({ name }) => only?.includes(name) ?? true);
  const client = new pg.Client(url);
  // The query that was under way reports the same error.
  client.on('error', () => undefined);
  await client.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    await client.query(CREATE_HISTORY);
    await applyMissing(client, migrations);
  } finally {
    // This also drops the lock and rolls back a failed migration.
    await client.end();
  }
}
