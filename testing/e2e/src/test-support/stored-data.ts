import { readFile, rm } from 'node:fs/promises';
import path from 'node:path';
import { startPlatform, temporaryFolder } from '@wagewright/testing';
import pg from 'pg';

const SCHEMAS = ['cases', 'regulations', 'payruns', 'reports', 'premium', 'platform'];

async function connect(dataFolder) {
  const read = (file) => readFile(path.join(dataFolder, file), 'utf8');
  const port = Number((await read('postgres/postmaster.pid')).split('\n')[3]);
  const password = (await read('postgres-password')).trim();
  const database = new pg.Client({ host: '127.0.0.1', port, user: 'wagewright', password, database: 'wagewright' });
  await database.connect();
  return database;
}

/** An embedded platform, with a look into its database. */
export async function startWatchedPlatform(env = {}) {
  const dataFolder = await temporaryFolder();
  const platform = await startPlatform({ dataFolder, env });
  const database = await connect(dataFolder);

  /** Every row of every table, as text. */
  async function dump() {
    const { rows: tables } = await database.query(
      `SELECT format('%I.%I', schemaname, tablename) AS name FROM pg_tables WHERE schemaname = ANY($1)`,
      [SCHEMAS],
    );
    const contents = await Array.fromAsync(tables, async ({ name }) => {
      const { rows } = await database.query(`SELECT stored::text AS text FROM ${name} AS stored ORDER BY 1`);
      return [name, rows.map(({ text }) => text)];
    });
    return Object.fromEntries(contents);
  }

  async function stop() {
    await database.end();
    await platform.stop();
    await rm(dataFolder, { recursive: true, force: true });
  }

  return { ...platform, dataFolder, database, dump, stop };
}
