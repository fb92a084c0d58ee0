// In place of node:fs and node:fs/promises: it reads the chosen files.
import path from 'pathe';
import { chosenFiles } from '../chosen-files';

interface Facts {
  readonly size: number;
  isFile(): boolean;
  isDirectory(): boolean;
}

function fileAt(name: string): File | undefined {
  return chosenFiles.get(path.resolve('/', name));
}

export function readdirSync(folder: string): string[] {
  const prefix = path.resolve('/', folder).replace(/\/?$/, '/');
  const below = [...chosenFiles.keys()].filter((name) => name.startsWith(prefix));
  return [...new Set(below.map((name) => name.slice(prefix.length).replace(/\/.*/, '')))];
}

export function existsSync(name: string): boolean {
  return fileAt(name) !== undefined || readdirSync(name).length > 0;
}

export function statSync(name: string, { throwIfNoEntry = true } = {}): Facts | undefined {
  if (!existsSync(name)) {
    if (throwIfNoEntry) throw new Error('This file is not among those that you have chosen');
    return undefined;
  }
  const file = fileAt(name);
  return { size: file?.size ?? 0, isFile: () => file !== undefined, isDirectory: () => file === undefined };
}

export async function stat(name: string): Promise<Facts | undefined> {
  return statSync(name);
}

export async function readdir(folder: string): Promise<string[]> {
  return readdirSync(folder);
}

export async function readFile(name: string, encoding?: 'utf8'): Promise<Buffer | string> {
  const file = fileAt(name);
  if (!file) throw new Error('This file is not among those that you have chosen');
  return encoding ? file.text() : Buffer.from(await file.arrayBuffer());
}
