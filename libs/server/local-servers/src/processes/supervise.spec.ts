import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { endsSoon, endWith, isAlive, useScratch } from '../test-support/processes';
import { superviseProcess } from './supervise';

const scratch = useScratch();

it.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('stops the newest child first on %s to the whole group', async (signal) => {
  const folder = await scratch.folder();
  const { owner, pids } = await scratch.startOwner('services', folder);
  process.kill(-owner.pid, signal);
  expect(await once(owner, 'exit')).toEqual([0, null]);
  expect(await readFile(path.join(folder, 'stopped'), 'utf8')).toBe('gateway database ');
  expect(await Promise.all(pids.map(isAlive))).toEqual([false, false]);
});

it('lets children stop in their own way after the whole group is killed', async () => {
  const folder = await scratch.folder();
  const { owner, pids } = await scratch.startOwner('services', folder);
  process.kill(-owner.pid, 'SIGKILL');
  expect(await Promise.all(pids.map(endsSoon))).toEqual([true, true]);
  const stopped = await readFile(path.join(folder, 'stopped'), 'utf8');
  expect(stopped.trim().split(' ').sort()).toEqual(['database', 'gateway']);
});

it.each(['SIGTERM', 'SIGKILL'] as const)('kills a child that will not stop, after %s', async (signal) => {
  const { owner, pids } = await scratch.startOwner('deaf', await scratch.folder());
  await endWith(owner, signal);
  expect(await endsSoon(pids[0])).toBe(true);
});

it('reports how a child ended', async () => {
  const supervised = superviseProcess(process.execPath, ['-e', 'process.exit(7)']);
  expect(await supervised.exited).toEqual({ code: 7, signal: null });
  expect(supervised.hasExited).toBe(true);
  await supervised.stop();
});

it('reports a program that does not exist', async () => {
  const { error } = await superviseProcess(path.join(await scratch.folder(), 'absent'), []).exited;
  expect(error).toMatchObject({ code: 'ENOENT' });
});
