import { rm } from 'node:fs/promises';
import pg from 'pg';
import { startPostgres } from '@wagewright/local-servers';
import { temporaryFolder } from '@wagewright/testing';
import { dumpContent } from './database-dump';
import { findLostData } from './lost-data';

const RELEASED = `
  DROP SCHEMA public CASCADE;
  CREATE SCHEMA public;
  CREATE TABLE _prisma_migrations AS SELECT 'released' AS migration_name, 'abc' AS checksum;
  CREATE TABLE "Pay" (id int, amount numeric, note text);
  INSERT INTO "Pay" VALUES (1, 10.25, E'a\\tb'), (2, 20.00, NULL)`;
const RENAME = 'ALTER TABLE "Pay" RENAME note TO remark';
const renamed = { migration: 'later', table: 'public.Pay', column: 'note', readAs: 't.remark' };
const changedRows = (count) => `The table public.Pay has lost or changed ${count} of its 2 rows.`;

let folder, postgres, client;

beforeAll(async () => {
  folder = await temporaryFolder();
  postgres = await startPostgres({ dataFolder: folder });
  client = new pg.Client(postgres.url);
  await client.connect();
});

afterAll(async () => {
  await client?.end();
  await postgres?.stop();
  await rm(folder, { recursive: true, force: true });
});

it.each([
  { when: 'adds a column and a row', sql: 'ALTER TABLE "Pay" ADD x int; INSERT INTO "Pay" VALUES (3)', losses: [] },
  { when: 'drops a table', sql: 'DROP TABLE "Pay"', losses: ['The table public.Pay is gone.'] },
  { when: 'drops a column', sql: 'ALTER TABLE "Pay" DROP note', losses: ['The column public.Pay.note is gone.'] },
  { when: 'deletes a row', sql: 'DELETE FROM "Pay" WHERE id = 1', losses: [changedRows(1)] },
  { when: 'swaps values between rows', sql: 'UPDATE "Pay" SET id = 3 - id', losses: [changedRows(2)] },
  {
    when: 'rounds a column',
    sql: 'UPDATE "Pay" SET amount = 10.3 WHERE id = 1',
    losses: [changedRows(1), 'The column public.Pay.amount no longer holds "10.25".'],
  },
  { when: 'moves a column as declared', sql: RENAME, moves: [renamed], losses: [] },
  {
    when: 'moves a table as declared',
    sql: 'ALTER TABLE "Pay" RENAME TO wage',
    moves: [{ migration: 'later', table: 'public.Pay', readAs: 'wage' }],
    losses: [],
  },
  {
    when: 'declares a move but drops the values',
    sql: 'ALTER TABLE "Pay" DROP note, ADD remark text',
    moves: [renamed],
    losses: [changedRows(1), 'The column public.Pay.note no longer holds "a\\tb".'],
  },
  {
    when: 'declares a move to nowhere',
    sql: 'ALTER TABLE "Pay" DROP note',
    moves: [renamed],
    losses: ['The table public.Pay cannot be read as moved-data.ts declares: column t.remark does not exist.'],
  },
  { when: 'is older than the release', sql: 'SELECT', moves: [{ ...renamed, migration: 'released' }], losses: [] },
])('judges a migration that $when', async ({ sql, moves = [], losses }) => {
  await client.query(RELEASED);
  const dump = await dumpContent(client);
  await client.query(sql);
  expect(await findLostData(client, dump, moves)).toEqual(losses);
});
