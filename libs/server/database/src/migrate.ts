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

async function applyMissing(client: pg.Client, folder: string): Promise<void> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
  const history = await client.query<{ name: string; checksum: string }>(
    'SELECT migration_name AS name, checksum FROM public._prisma_migrations WHERE finished_at IS NOT NULL',
  );
  const applied = new Map(history.rows.map(({ name, checksum }) => [name, checksum]));
  const unknown = [...applied.keys()].find((name) => !names.includes(name));
  if (unknown)
    throw new Error(`The database has migration ${unknown} of a newer release; use that release or a later one`);

  for (const name of names) {
    const script = await readFile(path.join(folder, name, 'migration.sql'), 'utf8');
    const checksum = createHash('sha256').update(script).digest('hex');
    if (applied.get(name) === checksum) continue;
    if (applied.has(name)) throw new Error(`Migration ${name} has been edited since it was applied to this database`);
    await client.query('BEGIN');
    await client.query(script);
    await client.query(RECORD, [randomUUID(), checksum, name]);
    await client.query('COMMIT');
  }
}

/** Applies the migrations that the database lacks, each whole or not at all. Services may call it at the same time. */
export async function migrate(url: string, folder: string): Promise<void> {
  const client = new pg.Client(url);
  // The query that was under way reports the same error.
  client.on('error', () => undefined);
  await client.connect();
  try {
    await client.query('SELECT pg_advisory_lock($1)', [PRISMA_LOCK]);
    await client.query(CREATE_HISTORY);
    await applyMissing(client, folder);
  } finally {
    // This also drops the lock and rolls back a failed migration.
    await client.end();
  }
}
