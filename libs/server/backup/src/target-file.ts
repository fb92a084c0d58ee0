import { randomUUID } from 'node:crypto';
import { type FileHandle, link, open, rename, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { exists, hasCode } from '@wagewright/local-servers';
import { describeFileError } from './file-errors';
import { looksLikeBackup } from './file/reader';
import { syncFolder } from './sync-folder';

function existsAlready(target: string): Error {
  return new Error(`${target} exists already. Choose another name, or replace it with --force.`);
}

function unwritable(target: string, reason: string, cause: unknown): Error {
  return new Error(`${target} cannot be written: ${reason}.`, { cause });
}

async function checkTarget(target: string, mayReplace: boolean): Promise<void> {
  const found = await stat(target).catch(() => null);
  if (!found) return;
  if (!found.isFile() || !(await looksLikeBackup(target)))
    throw new Error(`${target} exists and is not a backup, so it is never replaced. Choose another name.`);
  if (!mayReplace) throw existsAlready(target);
}

/** Unlike a rename, a link fails if another program has made the target meanwhile. */
async function publishAsNew(draft: string, target: string): Promise<void> {
  try {
    await link(draft, target);
  } catch (error) {
    if (hasCode(error, 'EEXIST') || (await exists(target))) throw existsAlready(target);
    // Some file systems have no links, such as that of a memory stick.
    await rename(draft, target);
  }
}

/** Writes a file for its owner alone, whole or not at all, and returns its size. */
export async function writeTargetFile(
  target: string,
  mayReplace: boolean,
  write: (file: FileHandle) => Promise<void>,
): Promise<number> {
  await checkTarget(target, mayReplace);
  const folder = path.dirname(target);
  const draft = path.join(folder, `wagewright-${randomUUID()}.part`);
  const file = await open(draft, 'wx', 0o600).catch((error: unknown) => {
    const reason = hasCode(error, 'ENOENT') ? `there is no folder ${folder}` : describeFileError(error);
    throw unwritable(target, reason, error);
  });
  try {
    await write(file);
    await file.sync();
    const { size } = await file.stat();
    await file.close();
    await (mayReplace ? rename(draft, target) : publishAsNew(draft, target));
    await syncFolder(folder);
    return size;
  } catch (error) {
    if (!hasCode(error, 'ENOSPC', 'EDQUOT', 'EFBIG', 'EIO')) throw error;
    throw unwritable(target, describeFileError(error), error);
  } finally {
    await file.close();
    await rm(draft, { force: true });
  }
}
