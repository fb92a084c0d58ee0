import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cp, mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import pg from 'pg';
import { findFreePort, type LocalServer } from '../local-server';
import { endsSoon, endWith, isAlive, useScratch } from '../test-support/processes';
import { startPostgres, type PostgresOptions } from './start';

const scratch = useScratch();
const servers: LocalServer[] = [];
let dataFolder: string;

async function start(options: Partial<PostgresOptions> = {}) {
  const server = await startPostgres({ dataFolder, ...options });
  servers.push(server);
  return server;
}

async function query(url: string, text: string) {
  const client = new pg.Client(url);
  await client.connect();
  return client
    .query(text)
    .then(({ rows }) => rows)
    .finally(() => client.end());
}

const pidFile = () => path.join(dataFolder, 'postgres/postmaster.pid');
const serverPid = async () => Number.parseInt(await readFile(pidFile(), 'utf8'));

async function expectDataKept(options?: Partial<PostgresOptions>) {
  const { url } = await start(options);
  expect(await query(url, 'SELECT amount FROM pay')).toEqual([{ amount: '4200.05' }]);
  return url;
}

/** Kills the starter so that its watchdogs cannot act, as when a whole tree of processes is killed by name. */
async function orphanServer() {
  const { owner } = await scratch.startOwner('postgres', dataFolder);
  const pid = await serverPid();
  const children = await readFile(`/proc/${owner.pid}/task/${owner.pid}/children`, 'utf8');
  const watchdogs = children
    .trim()
    .split(' ')
    .map(Number)
    .filter((child) => child !== pid);
  for (const watchdog of watchdogs) process.kill(watchdog, 'SIGKILL');
  await endWith(owner, 'SIGKILL');
  return pid;
}

beforeAll(async () => {
  dataFolder = path.join(await scratch.folder(), 'Lohn & Gehälter');
  const server = await start();
  await query(server.url, 'CREATE TABLE pay AS SELECT 4200.05 AS amount');
  await server.stop();
});

afterEach(async () => {
  for (const server of servers.splice(0)) await server.stop();
});

it('keeps its data in the data folder, without opening any folder to others', async () => {
  await expectDataKept();
  expect(await readFile(path.join(dataFolder, 'postgres/PG_VERSION'), 'utf8')).toBe('18\n');
  for (const name of ['..', '.', 'postgres', 'postgres-password', 'postgres.log']) {
    expect((await stat(path.join(dataFolder, name))).mode & 0o077).toBe(0);
  }
});

it('is durable, on loopback only, and wants its password', async () => {
  const { url } = await start();
  const names = "'fsync', 'listen_addresses', 'max_connections', 'unix_socket_directories'";
  const rows = await query(url, `SELECT setting FROM pg_settings WHERE name IN (${names}) ORDER BY name`);
  expect(rows.map((row) => row.setting)).toEqual(['on', '127.0.0.1', '200', '']);
  await expect(query(url.replace(/:\w+@/, ':wrong@'), 'SELECT 1')).rejects.toThrow('password authentication failed');
});

it('keeps failed statements and their values out of its log', async () => {
  const server = await start();
  await expect(query(server.url, "SELECT '9876.54 CHF'::numeric")).rejects.toThrow('9876.54');
  await server.stop();
  expect(await readFile(path.join(dataFolder, 'postgres.log'), 'utf8')).not.toContain('9876.54');
});

it('moves on when its port is taken in the meantime', async () => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const taken = (squatter.address() as AddressInfo).port;
  const ports = [taken];
  const url = await expectDataKept({ choosePort: async () => ports.pop() ?? findFreePort() }).finally(() =>
    squatter.close(),
  );
  expect(new URL(url).port).not.toBe(String(taken));
});

it('starts afresh after an interrupted first start', async () => {
  const folder = await scratch.folder();
  await mkdir(path.join(folder, 'postgres.draft-abc123/global'), { recursive: true });
  await writeFile(path.join(folder, 'postgres-password'), 'unused');
  const { url } = await start({ dataFolder: folder });
  expect(await query(url, "SELECT FROM pg_tables WHERE schemaname = 'public'")).toEqual([]);
  expect(await readdir(folder)).not.toContain('postgres.draft-abc123');
});

it('recovers from being killed', async () => {
  const killed = await start();
  process.kill(await serverPid(), 'SIGKILL');
  expect((await killed.exited).signal).toBe('SIGKILL');
  await expectDataKept();
});

it('spares an unrelated process that has the id of the last server', async () => {
  const { uid } = await stat(path.join(dataFolder, 'postgres'));
  // Postgres itself only minds processes of its own account.
  const bystander = scratch.startBystander(uid);
  const processFile = path.join(dataFolder, 'postgres-process.json');
  await writeFile(
    processFile,
    (await readFile(processFile, 'utf8')).replaceAll(/"pid":\d+/g, `"pid":${bystander.pid}`),
  );
  await writeFile(pidFile(), `${bystander.pid}\n${dataFolder}\n`);
  await expectDataKept();
  expect(await isAlive(bystander.pid!)).toBe(true);
});

it('ignores an empty postmaster.pid', async () => {
  await writeFile(pidFile(), '');
  await expectDataKept();
});

it('ends when its starter is killed', async () => {
  const { owner } = await scratch.startOwner('postgres', dataFolder);
  const pid = await serverPid();
  await endWith(owner, 'SIGKILL');
  expect(await endsSoon(pid)).toBe(true);
});

(process.platform === 'linux' ? it : it.skip)('stops an orphaned server and takes its place', async () => {
  const orphan = await orphanServer();
  expect(await isAlive(orphan)).toBe(true);
  await expectDataKept();
  expect(await isAlive(orphan)).toBe(false);
});

it('leaves a server alone while its starter lives', async () => {
  const { owner, url } = await scratch.startOwner('postgres', dataFolder);
  await expect(start()).rejects.toMatchObject({ name: 'DataFolderBusyError', pid: owner.pid });
  expect(await query(url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
});

it('starts a copy of a running data folder beside the original', async () => {
  const original = await start();
  await query(original.url, 'CHECKPOINT');
  const copy = await scratch.folder();
  execFileSync('cp', ['-R', `${dataFolder}/.`, copy]);
  await expectDataKept({ dataFolder: copy });
  expect(await query(original.url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]);
});

it('says so when the password is lost, and keeps the data', async () => {
  const copy = await scratch.folder();
  await cp(dataFolder, copy, { recursive: true });
  await rm(path.join(copy, 'postgres-password'));
  await expect(start({ dataFolder: copy })).rejects.toThrow(/password is missing from .*postgres-password/);
  expect(await readdir(path.join(copy, 'postgres'))).toContain('PG_VERSION');
});
