import { mkdir, mkdtemp, readdir, rename, rm, rmdir } from 'node:fs/promises';
import path from 'node:path';
import { DATABASE_FOLDER, findRunningPostgres, hasCode, lockDataFolder } from '@wagewright/local-servers';
import { describeFileError } from './file-errors';
import { syncFolder } from './sync-folder';

const DRAFT_PREFIX = 'restore.draft-';
/** A folder counts as empty with these: what a killed restore leaves, and what a new disk has. */
const IGNORED = /^(lock|(lock|restore)\.draft-\w{6}|lost\+found)$/;

function unusable(error: unknown): Error {
  return new Error(`The data folder cannot be used: ${describeFileError(error)}.`, { cause: error });
}

export async function checkFolderIsEmpty(dataFolder: string): Promise<void> {
  const names = await readdir(dataFolder).catch((error: unknown) => {
    if (hasCode(error, 'ENOENT')) return [];
    throw unusable(error);
  });
  const found = names.find((name) => !IGNORED.test(name));
  if (found === undefined) return;
  const state = (await findRunningPostgres(dataFolder))
    ? 'A platform is running in the data folder'
    : `The data folder is not empty: it has "${found}"`;
  throw new Error(`${state}. A restore replaces nothing, so name a new or empty folder with --data.`);
}

/** The database comes last, since a folder counts as a platform's once it has one. */
async function moveUp(draft: string, dataFolder: string): Promise<void> {
  const names = [...(await readdir(draft)).filter((name) => name !== DATABASE_FOLDER), DATABASE_FOLDER];
  try {
    for (const name of names) await rename(path.join(draft, name), path.join(dataFolder, name));
  } catch (error) {
    for (const name of names) await rm(path.join(dataFolder, name), { force: true });
    throw error;
  }
  await syncFolder(dataFolder);
}

async function removeDrafts(dataFolder: string): Promise<void> {
  const drafts = (await readdir(dataFolder)).filter((name) => name.startsWith(DRAFT_PREFIX) && IGNORED.test(name));
  // The Postgres of a killed restore may still be stopping.
  for (const name of drafts) await rm(path.join(dataFolder, name), { recursive: true, force: true, maxRetries: 10 });
}

async function fillLocked<Value>(dataFolder: string, fill: (draft: string) => Promise<Value>): Promise<Value> {
  await checkFolderIsEmpty(dataFolder);
  await removeDrafts(dataFolder);
  try {
    const draft = await mkdtemp(path.join(dataFolder, DRAFT_PREFIX));
    const value = await fill(draft);
    await moveUp(draft, dataFolder);
    return value;
  } finally {
    await removeDrafts(dataFolder);
  }
}

/** Fills an empty data folder whole or not at all. The draft lies inside it, because it may be a disk of its own. */
export async function fillDataFolder<Value>(
  dataFolder: string,
  fill: (draft: string) => Promise<Value>,
): Promise<Value> {
  const firstMade = await mkdir(dataFolder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw unusable(error);
  });
  try {
    const lock = await lockDataFolder(dataFolder);
    return await fillLocked(dataFolder, fill).finally(() => lock.release());
  } catch (error) {
    for (let made = dataFolder; firstMade && made.length >= firstMade.length; made = path.dirname(made))
      await rmdir(made).catch(() => undefined);
    throw error;
  }
}
