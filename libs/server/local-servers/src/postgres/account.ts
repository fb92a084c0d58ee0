import { lchown, readdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { exists } from '../files';

export interface Account {
  readonly uid: number;
  readonly gid: number;
}

/** macOS numbers it -2, which Node cannot pass on, so its `daemon` account serves there. */
const NOBODY: Account = process.platform === 'darwin' ? { uid: 1, gid: 1 } : { uid: 65534, gid: 65534 };

/** Postgres refuses to run as root. This is the account it gets instead, or null if ours will do. */
export async function chooseAccount(databaseFolder: string): Promise<Account | null> {
  const isRoot = process.getuid?.() === 0;
  if (!(await exists(databaseFolder))) return isRoot ? NOBODY : null;

  const { uid, gid } = await stat(databaseFolder);
  if (!isRoot) {
    if (process.getuid === undefined || uid === process.getuid()) return null;
    throw new Error(
      `${databaseFolder} belongs to user ${uid}. Run as the user who made it, or take over the data folder with chown -R.`,
    );
  }
  if (uid !== 0) return { uid, gid };
  // Root has copied or restored the folder.
  await handOver(databaseFolder, NOBODY);
  return NOBODY;
}

/** The folder itself comes last, so that an interrupted handover is taken up again. */
async function handOver(folder: string, account: Account): Promise<void> {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const file = path.join(folder, entry.name);
    if (entry.isDirectory()) await handOver(file, account);
    else await lchown(file, account.uid, account.gid);
  }
  await lchown(folder, account.uid, account.gid);
}

/**
 * How a Postgres program that starts in this folder names it. Its account may be barred from the folders above, such
 * as root's home. But a child enters its working folder before it gives up root, and /proc leads there directly.
 */
export function pathFromInside(folder: string, account: Account | null): string {
  return account !== null && process.platform === 'linux' ? '/proc/self/cwd' : folder;
}
