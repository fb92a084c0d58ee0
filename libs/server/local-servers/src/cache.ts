import { chmod, lstat, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir, tmpdir } from 'node:os';
import path from 'node:path';
import { messageOf, ServerUnavailableError } from './errors';
import { exists } from './files';

const WRITABLE_BY_OTHERS = 0o022;

/** Root's cache lies outside its home, because Postgres runs under another account and must reach it. */
function cacheFolders(): string[] {
  const chosen = process.env['WAGEWRIGHT_CACHE'];
  if (chosen) return [path.resolve(chosen)];
  const uid = process.getuid?.();
  const usual = uid === 0 ? '/var/cache' : process.env['XDG_CACHE_HOME'] || path.join(homedir(), '.cache');
  const name = `wagewright-cache-${uid ?? 'user'}`;
  return [path.join(usual, 'wagewright'), path.join(tmpdir(), name)];
}

/** We run programs from the cache, so nobody else may have been able to put them there. */
async function claim(folder: string): Promise<void> {
  const created = await mkdir(folder, { recursive: true, mode: 0o755 });
  if (created !== undefined) await chmod(folder, 0o755);
  const status = await lstat(folder);
  const uid = process.getuid?.();
  if (uid !== undefined && (!status.isDirectory() || status.uid !== uid || status.mode & WRITABLE_BY_OTHERS)) {
    throw new Error(`${folder} is a link, belongs to another user or can be changed by others`);
  }
}

async function openCache(): Promise<string> {
  const refusals: string[] = [];
  for (const folder of cacheFolders()) {
    try {
      await claim(folder);
      return folder;
    } catch (error) {
      refusals.push(messageOf(error));
    }
  }
  throw new ServerUnavailableError(
    `There is no folder to keep server programs in (${refusals.join('; ')}). Name one in WAGEWRIGHT_CACHE.`,
  );
}

/** A folder in the cache, filled on first use. Of several processes that fill it at once, the first to finish wins. */
export async function cachedFolder(name: string, fill: (folder: string) => Promise<void>): Promise<string> {
  const folder = path.join(await openCache(), name);
  if (await exists(folder)) return folder;
  const draft = await mkdtemp(`${folder}.draft-`);
  try {
    await fill(draft);
    await chmod(draft, 0o755);
    await rename(draft, folder);
  } catch (error) {
    if (!(await exists(folder))) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}
