import { mkdir, open, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Readable } from 'node:stream';
import { migrate } from '@wagewright/database';
import { startPostgres } from '@wagewright/local-servers';
import { temporaryFolder } from '@wagewright/testing';
import { backUpDataFolder } from './back-up';
import { withDatabase } from './connection';
import { withBackup } from './file/reader';
import { writeBackup } from './file/writer';
import { restoreDataFolder } from './restore';

const FIRST = `
  CREATE TABLE worker (id serial PRIMARY KEY, name text);
  CREATE TABLE pay (worker int REFERENCES worker, amount numeric);
  INSERT INTO worker (name) VALUES ('from the migration');
  CREATE FUNCTION refuse() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'refused'; END $$;
  CREATE TRIGGER kept BEFORE DELETE OR TRUNCATE ON worker EXECUTE FUNCTION refuse();`;
const SECOND = 'ALTER TABLE pay RENAME amount TO gross';
const ODD_NAME = 'Višnja\t\\.\n\\N';

let root, manifest;
const at = (name) => path.join(root, name);

async function addMigration(name, script) {
  await mkdir(at(`migrations/${name}`), { recursive: true });
  await writeFile(at(`migrations/${name}/migration.sql`), script);
}

async function inFolder(name, use) {
  const postgres = await startPostgres({ dataFolder: at(name) });
  return withDatabase(postgres.url, (client) => use(client, postgres.url)).finally(() => postgres.stop());
}

beforeAll(async () => {
  root = await temporaryFolder();
  await addMigration('1_first', FIRST);
  await inFolder('old', async (client, url) => {
    await migrate(url, at('migrations'));
    await client.query('INSERT INTO worker (name) VALUES ($1)', [ODD_NAME]);
    await client.query('INSERT INTO pay VALUES (2, 4200.050); CREATE TABLE notes AS SELECT 1 AS note');
  });
  await backUpDataFolder({ dataFolder: at('old'), file: at('old.backup'), mayReplace: false });
  manifest = await withBackup(at('old.backup'), async (backup) => backup.manifest);
  await addMigration('2_second', SECOND);
});
afterAll(() => rm(root, { recursive: true, force: true }));

it("restores the backup of a stopped, older release with that release's schema, which then migrates", async () => {
  const summary = await restoreDataFolder({ dataFolder: at('new'), file: at('old.backup') }, at('migrations'));
  expect(summary.tablesLeftOut).toEqual(['public.notes']);
  await inFolder('new', async (client, url) => {
    const rows = async (query) => (await client.query(query)).rows;
    expect(await rows('TABLE pay')).toEqual([{ worker: 2, amount: '4200.050' }]);
    expect(await rows('SELECT name FROM worker ORDER BY id')).toEqual([
      { name: 'from the migration' },
      { name: ODD_NAME },
    ]);
    expect(await rows('INSERT INTO worker DEFAULT VALUES RETURNING id')).toEqual([{ id: 3 }]);
    await expect(rows('INSERT INTO pay VALUES (9, 1)')).rejects.toThrow('foreign key');
    await expect(rows('DELETE FROM worker')).rejects.toThrow('refused');
    await migrate(url, at('migrations'));
    expect(await rows('TABLE pay')).toEqual([{ worker: 2, gross: '4200.050' }]);
  });
});

const withColumns = (columns) => ({ tables: manifest.tables.map((table) => ({ ...table, columns })) });

it.each([
  ['migration 3_third of a newer release', () => ({ migrations: [{ name: '3_third', checksum: 'a'.repeat(64) }] }), ''],
  ['migration 1_first differs', () => ({ migrations: [{ name: '1_first', checksum: 'a'.repeat(64) }] }), ''],
  ['lacks the table public.pay', () => ({ tables: [] }), ''],
  ['a column "worker"); --" in public.pay', () => withColumns(['worker"); --']), ''],
  ['The rows of public.pay cannot be loaded', () => ({}), '1\tmuch\n'],
  ['violates foreign key', () => ({}), '9\t1\n'],
])('refuses a backup with "%s", and leaves nothing', async (message, changes, payRows) => {
  const file = await open(at('odd.backup'), 'w');
  await writeBackup(file, { ...manifest, ...changes() }, ({ name }) =>
    Readable.from([Buffer.from(name === 'public.pay' ? payRows : '')]),
  );
  await file.close();
  const restoring = restoreDataFolder({ dataFolder: at('deep/refused'), file: at('odd.backup') }, at('migrations'));
  await expect(restoring).rejects.toThrow(message);
  expect(await readdir(root)).not.toContain('deep');
});
