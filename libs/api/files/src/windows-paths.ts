import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { FileError } from './data-file';

const WILDCARD = /[*?]/;
const UNSEARCHED_FOLDER = /^(\.|node_modules$)/;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder || '.');
  } catch {
    return [];
  }
}

function folded(name: string): string {
  return name.normalize('NFC').toUpperCase();
}

/** The order in which Windows lists files, which decides the order of imports. */
export function byFileName(left: string, right: string): number {
  const [first, second] = [folded(left), folded(right)];
  return first === second ? 0 : first < second ? -1 : 1;
}

function entryIn(folder: string, name: string): string {
  if (existsSync(path.join(folder, name))) return path.join(folder, name);
  const [match = name, rival] = namesIn(folder).filter((candidate) => folded(candidate) === folded(name));
  if (rival !== undefined)
    throw new FileError(
      `${path.join(folder, name)}: This may be ${match} or ${rival}; write it in its own letter case`,
    );
  return path.join(folder, match);
}

/** Finds a file whose name was written on Windows, with backslashes and in any letter case. It need not exist. */
export function resolvePath(written: string, folder = ''): string {
  const name = written.replaceAll('\\', '/');
  const { root } = path.parse(name);
  return name
    .slice(root.length)
    .split('/')
    .filter(Boolean)
    .reduce(entryIn, root || folder);
}

export function isMask(name: string): boolean {
  return WILDCARD.test(name);
}

/** Without a regular expression, which many stars would make slow. */
function fitsMask(name: string, mask: string): boolean {
  const letters = [...folded(name)];
  let ends = [0];
  for (const sign of folded(mask === '*.*' ? '*' : mask)) {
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
  const names = namesIn(folder).filter(
    (name) => fitsMask(name, mask) && (!name.startsWith('.') || mask.startsWith('.')),
  );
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
  return withSubfolders(folder).flatMap((each) => namesIn(each).map((name) => path.join(each, name)));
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
      (found, part) => found.flatMap((folder) => (isMask(part) ? entriesFitting(folder, part) : entryIn(folder, part))),
      [root],
    );
  const [first, ...others] = (isRecursive ? folders.flatMap(withSubfolders) : folders)
    .flatMap((folder) => (isMask(base) ? entriesFitting(folder, base) : entryIn(folder, base)))
    .filter((file) => existsSync(file) && !isFolder(file));
  if (first === undefined)
    throw new FileError(isMask(mask) ? `No file matches ${written}` : `${written}: There is no such file`);
  return [first, ...others];
}
