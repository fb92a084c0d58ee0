import { FileError } from './data-file';
import type { FileSource } from './file-source';

export function foldCase(name: string): string {
  return name.normalize('NFC').toUpperCase();
}

/** The order in which Windows lists files, which decides the order of imports. */
export function byFileName(left: string, right: string): number {
  const [first, second] = [foldCase(left), foldCase(right)];
  return first === second ? 0 : first < second ? -1 : 1;
}

export function findEntry(fileSource: FileSource, folder: string, name: string): string {
  const { path } = fileSource;
  if (fileSource.exists(path.join(folder, name))) return path.join(folder, name);
  const [match = name, rival] = fileSource.list(folder).filter((candidate) => foldCase(candidate) === foldCase(name));
  if (rival !== undefined)
    throw new FileError(
      `${path.join(folder, name)}: This may be ${match} or ${rival}; write it in its own letter case`,
    );
  return path.join(folder, match);
}

/** Finds a file whose name was written on Windows, with backslashes and in any letter case. It need not exist. */
export function resolveWindowsPath(fileSource: FileSource, written: string, folder = ''): string {
  const name = written.replaceAll('\\', '/');
  const { root } = fileSource.path.parse(name);
  return name
    .slice(root.length)
    .split('/')
    .filter(Boolean)
    .reduce((parent, part) => findEntry(fileSource, parent, part), root || folder);
}
