import { mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { runToEnd } from '../processes/run-to-end';

/** Unpacks packages into a folder without installing them, which needs no root. apt verifies their signatures. */
export async function unpackDebianPackages(packages: readonly string[], folder: string): Promise<void> {
  const downloads = path.join(folder, 'downloads');
  await mkdir(downloads);
  try {
    await runToEnd('apt-get', ['download', ...packages], { cwd: downloads });
  } catch {
    await downloadWithOwnLists(packages, downloads);
  }
  const archives = (await readdir(downloads)).filter((name) => name.endsWith('.deb'));
  for (const archive of archives) await runToEnd('dpkg-deb', ['--extract', path.join(downloads, archive), folder]);
  await rm(downloads, { recursive: true });
}

/** The system's package lists may be missing or out of date, and are not ours to change. */
async function downloadWithOwnLists(packages: readonly string[], downloads: string): Promise<void> {
  const lists = path.join(downloads, 'lists');
  const cache = path.join(downloads, 'cache');
  await mkdir(path.join(lists, 'partial'), { recursive: true });
  await mkdir(path.join(cache, 'archives/partial'), { recursive: true });
  const options = ['-o', `Dir::State::Lists=${lists}`, '-o', `Dir::Cache=${cache}`];
  await runToEnd('apt-get', [...options, 'update'], { cwd: downloads });
  await runToEnd('apt-get', [...options, 'download', ...packages], { cwd: downloads });
}

/** Debian keeps libraries in folders such as usr/lib/x86_64-linux-gnu. */
export async function unpackedLibraryPath(folder: string): Promise<string> {
  const entries = await readdir(folder, { recursive: true });
  const libraries = entries.filter((entry) => /^(usr\/)?lib\/[^/]+-linux-[^/]+$/.test(entry));
  return libraries.map((entry) => path.join(folder, entry)).join(path.delimiter);
}
