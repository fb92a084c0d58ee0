import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import type pg from 'pg';
import { IS_OWN_SCHEMA, withDatabase } from '@wagewright/backup';
import { appliedMigrations, type DatabaseContent, type Statement } from '../database-dump';

/** Prisma's table, which no migration creates. */
const MIGRATION_HISTORY = `
  CREATE TABLE public._prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

interface BullMq {
  runMigrations(client: { query(text: string, values?: unknown[]): Promise<unknown> }): Promise<number>;
}

/** BullMQ makes its own schema. This notes what the release's version of it sends to an empty database. */
async function recordQueueSchema(checkout: string, client: pg.Client, url: string): Promise<Statement[]> {
  const bullMq = createRequire(path.join(checkout, 'package.json'))('bullmq') as BullMq;
  await client.query('CREATE DATABASE queue_schema');
  const emptyUrl = new URL(url);
  emptyUrl.pathname = '/queue_schema';
  const statements: Statement[] = [];
  await withDatabase(emptyUrl.href, (empty) =>
    bullMq.runMigrations({
      query(text, values) {
        statements.push({ text, values });
        return empty.query(text, values);
      },
    }),
  );
  return statements;
}

export async function recordSchema(
  checkout: string,
  content: DatabaseContent,
  client: pg.Client,
  url: string,
): Promise<Statement[]> {
  const migrations = appliedMigrations(content).map(async ({ name }) => ({
    text: await readFile(path.join(checkout, 'prisma/migrations', name, 'migration.sql'), 'utf8'),
  }));
  const queue = await recordQueueSchema(checkout, client, url);
  return [{ text: MIGRATION_HISTORY }, ...(await Promise.all(migrations)), ...queue];
}

/** One line for each column, constraint, index, view, function, trigger, enum label, sequence and extension. */
export async function describeSchema(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ line: string }>(`
    WITH own AS (SELECT n.oid FROM pg_namespace n WHERE ${IS_OWN_SCHEMA}),
      relation AS (SELECT * FROM pg_class WHERE relnamespace IN (TABLE own))
    SELECT concat_ws(' ', c.oid::regclass, c.relkind, c.relpersistence, c.reloptions, attname,
        format_type(atttypid, atttypmod), attnotnull, attidentity, attstorage, attcompression,
        attcollation::regcollation, pg_get_expr(adbin, adrelid)) AS line
      FROM relation c JOIN pg_attribute ON attrelid = c.oid AND attnum > 0 AND NOT attisdropped
      LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    UNION ALL SELECT concat_ws(' ', conrelid::regclass, conname, pg_get_constraintdef(oid))
      FROM pg_constraint WHERE connamespace IN (TABLE own)
    UNION ALL SELECT pg_get_indexdef(oid) FROM relation WHERE relkind = 'i'
    UNION ALL SELECT pg_get_viewdef(oid) FROM relation WHERE relkind IN ('v', 'm')
    UNION ALL SELECT pg_get_functiondef(oid) FROM pg_proc WHERE pronamespace IN (TABLE own) AND prokind <> 'a'
    UNION ALL SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal
    UNION ALL SELECT concat_ws(' ', enumtypid::regtype, enumsortorder, enumlabel) FROM pg_enum
    UNION ALL SELECT concat_ws(' ', seqrelid::regclass, seqincrement, seqmin, seqmax, seqcache) FROM pg_sequence
    UNION ALL SELECT extname::text FROM pg_extension
    ORDER BY 1`);
  return rows.map(({ line }) => line);
}
