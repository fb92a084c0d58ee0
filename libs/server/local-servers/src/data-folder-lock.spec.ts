import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { lockDataFolder } from './data-folder-lock';
import { DataFolderBusyError } from './errors';
import { endWith, isAlive, useScratch } from './test-support/processes';

const scratch = useScratch();

async function folderWithStaleLock() {
  const folder = await scratch.folder();
  await endWith((await scratch.startOwner('lock', folder)).owner, 'SIGKILL');
  return folder;
}

async function expectToLock(folder: string) {
  const lock = await lockDataFolder(folder);
  await expect(lockDataFolder(folder)).rejects.toMatchObject({ pid: process.pid });
  await lock.release();
  expect(await readdir(folder)).toEqual([]);
}

it('creates the folder, and leaves nothing in it when released', async () => {
  await expectToLock(path.join(await scratch.folder(), 'new/data'));
});

it('names the process that holds the folder', async () => {
  const folder = await scratch.folder();
  const { owner } = await scratch.startOwner('lock', folder);
  await expect(lockDataFolder(folder)).rejects.toEqual(new DataFolderBusyError(folder, owner.pid));
});

it('takes over from a killed holder whose id another process now has', async () => {
  const folder = await folderWithStaleLock();
  const bystander = scratch.startBystander();
  const file = path.join(folder, 'lock', (await readdir(path.join(folder, 'lock')))[0]!);
  await writeFile(file, (await readFile(file, 'utf8')).replace(/"pid":\d+/, `"pid":${bystander.pid}`));
  await expectToLock(folder);
  expect(await isAlive(bystander.pid!)).toBe(true);
});

it('takes over an unreadable lock', async () => {
  const folder = await scratch.folder();
  await mkdir(path.join(folder, 'lock'));
  await writeFile(path.join(folder, 'lock/holder.json'), '');
  await expectToLock(folder);
});

it('does not count a lock that was copied along with its folder', async () => {
  const [folder, copy] = [await scratch.folder(), await scratch.folder()];
  await scratch.startOwner('lock', folder);
  await cp(folder, copy, { recursive: true });
  await expectToLock(copy);
});

it('lets exactly one of many simultaneous starts replace a stale lock', async () => {
  const folder = await folderWithStaleLock();
  const attempts = await Promise.allSettled(Array.from({ length: 30 }, () => lockDataFolder(folder)));
  const refusals = attempts.filter((attempt) => attempt.status === 'rejected').map(({ reason }) => reason.name);
  expect(refusals).toEqual(Array(29).fill('DataFolderBusyError'));
});

it('keeps a later holder when released twice', async () => {
  const folder = await scratch.folder();
  const first = await lockDataFolder(folder);
  await first.release();
  await lockDataFolder(folder);
  await first.release();
  await expect(lockDataFolder(folder)).rejects.toThrow(DataFolderBusyError);
});
