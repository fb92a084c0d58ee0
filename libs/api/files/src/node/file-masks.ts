import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { FileError } from '../data-file';
import { byFileName, findEntry, foldCase } from '../windows-paths';
import { disk, resolvePath } from './disk';

const WILDCARD = /[*?]/;
const UNSEARCHED_FOLDER = /^(\.|node_modules$)/;

export function isMask(name: string): boolean {
  return WILDCARD.test(name);
}

/** Without a regular expression, which many stars would make slow. */
function fitsMask(name: string, mask: string): boolean {
  const letters = [...foldCase(name)];
  let ends = [0];
  for (const sign of foldCase(mask === '*.*' ? '*' : mask)) {
    const [first] = ends;
    if (first === undefined) return false;
    ends =
      sign === '*'
        ? Array.from({ length: letters.length - first + 1 }, (_, offset) => first + offset)
        : ends.filter((end) => end < letters.length && (sign === '?' || letters[end] === sign)).map((end) => end + 1);
  }
  return ends.includes(letters.length);
}

function entriesFitting(folder: string, mask: string): string[] {
  const names = disk
    .list(folder)
    .filter((name) => fitsMask(name, mask) && (!name.startsWith('.') || mask.startsWith('.')));
  return names.sort(byFileName).map((name) => path.join(folder, name));
}

/** Links are not followed, since they may form a loop. */
function withSubfolders(folder: string): string[] {
  if (!isFolder(folder || '.')) return [];
  const names = readdirSync(folder || '.', { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !UNSEARCHED_FOLDER.test(entry.name))
    .map(({ name }) => name);
  return [folder, ...names.sort(byFileName).flatMap((name) => withSubfolders(path.join(folder, name)))];
}

export function isFolder(name: string): boolean {
  return existsSync(name) && statSync(name).isDirectory();
}

/** Without those in hidden folders and in `node_modules`. */
export function filesBelow(folder: string): string[] {
  return withSubfolders(folder).flatMap((each) => disk.list(each).map((name) => path.join(each, name)));
}

/** The files of a name or of a mask with `*` and `?`, in the order of their names. There is at least one. */
export function filesMatching(written: string, isRecursive = false): [string, ...string[]] {
  const mask = written.replaceAll('\\', '/');
  const { root, dir, base } = path.parse(mask);
  const folders = dir
    .slice(root.length)
    .split('/')
    .filter(Boolean)
    .reduce(
      (found, part) =>
        found.flatMap((folder) => (isMask(part) ? entriesFitting(folder, part) : findEntry(disk, folder, part))),
      [root],
    );
  const [first, ...others] = (isRecursive ? folders.flatMap(withSubfolders) : folders)
    .flatMap((folder) => (isMask(base) ? entriesFitting(folder, base) : findEntry(disk, folder, base)))
    .filter((file) => existsSync(file) && !isFolder(file));
  if (first === undefined)
    throw new FileError(isMask(mask) ? `No file matches ${written}` : `${written}: There is no such file`);
  return [first, ...others];
}

/** Replaces each mask by its files. A name that matches no file is kept, so that its reader reports it. */
export function expandMasks(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    if (existsSync(name)) return name;
    return isMask(name) ? filesMatching(name) : resolvePath(name);
  });
}
