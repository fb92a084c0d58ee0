import { randomUUID } from 'node:crypto';
import { mkdir, mkdtemp, readdir, rename, rm, rmdir, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { DataFolderBusyError, hasCode } from './errors';
import { readRecord } from './files';
import { identifySelf, isRunning, processIdentity } from './processes/identity';

const MAX_ATTEMPTS = 50;
const holderRecord = z.object({ holder: processIdentity, folderId: z.string() });

export interface DataFolderLock {
  release(): Promise<void>;
}

/** Stays the same when a folder is moved, and differs in a copy, which must not inherit the original's processes. */
export async function identifyFolder(folder: string): Promise<string> {
  const { dev, ino } = await stat(folder, { bigint: true });
  return `${dev}:${ino}`;
}

/**
 * The lock is a folder with one uniquely named file in it. Renaming onto a folder works only while that is empty, and
 * a dead holder's file is removed by its name, so two starts that both find a stale lock cannot both take it.
 */
export async function lockDataFolder(dataFolder: string): Promise<DataFolderLock> {
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  const lock = path.resolve(dataFolder, 'lock');
  const name = `${randomUUID()}.json`;
  const folderId = await identifyFolder(dataFolder);
  const draft = await mkdtemp(`${lock}.draft-`);
  try {
    await writeFile(path.join(draft, name), JSON.stringify({ holder: await identifySelf(), folderId }));
    for (let attempt = 1; ; attempt++) {
      try {
        await rename(draft, lock);
        return { release: () => vacate(lock, [name]) };
      } catch (error) {
        if (attempt === MAX_ATTEMPTS || !hasCode(error, 'ENOTEMPTY', 'EEXIST', 'EPERM')) throw error;
      }
      await clearIfStale(lock, folderId);
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

async function clearIfStale(lock: string, folderId: string): Promise<void> {
  const names = await readdir(lock).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT')) return [];
    throw error;
  });
  for (const name of names) {
    const record = await readRecord(path.join(lock, name), holderRecord);
    if (record?.folderId === folderId && (await isRunning(record.holder))) {
      throw new DataFolderBusyError(path.dirname(lock), record.holder.pid);
    }
  }
  await vacate(lock, names);
}

async function vacate(lock: string, names: readonly string[]): Promise<void> {
  for (const name of names) await rm(path.join(lock, name), { force: true });
  try {
    await rmdir(lock);
  } catch (error) {
    if (!hasCode(error, 'ENOENT', 'ENOTEMPTY', 'EEXIST')) throw error;
  }
}
