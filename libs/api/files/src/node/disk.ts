import { existsSync, readdirSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { RuleCompiler } from '@wagewright/rule-compiler';
import { DataFile, readFileBytes } from '../data-file';
import { type ExchangeFile, loadExchangeFile } from '../exchange-file';
import type { SkipsFile } from '../file-properties';
import { type FileSource, refuseLargeFile } from '../file-source';
import { resolveWindowsPath } from '../windows-paths';
import { isZip, ZipArchive } from './zip-archive';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file',
  ENOTDIR: 'There is no such file',
  EACCES: 'The file may not be read',
};

function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}

export const disk: FileSource = {
  path,
  exists: existsSync,
  list(folder) {
    try {
      return readdirSync(folder || '.');
    } catch {
      return [];
    }
  },
  async read(name, maxBytes) {
    try {
      const stats = await stat(name);
      if (!stats.isFile()) throw new Error('This is not a file');
      refuseLargeFile(stats.size, maxBytes);
      return await readFile(name);
    } catch (error) {
      const { code = '', message } = error as NodeJS.ErrnoException;
      throw new Error(REASONS[code] ?? message, { cause: error });
    }
  },
  openZip: (bytes) => (isZip(asBuffer(bytes)) ? new ZipArchive(asBuffer(bytes)) : null),
  findRuleMethods: async (code) => (await RuleCompiler.shared()).ruleMethodsIn(code),
};

export async function readWholeFile(name: string, maxBytes?: number): Promise<Buffer> {
  return asBuffer(await readFileBytes(disk, name, maxBytes));
}

/** A JSON or YAML file. */
export function readDataFile(name: string): Promise<DataFile> {
  return DataFile.read(disk, name);
}

/** JSON, YAML, or a zip file of those. */
export function readExchangeFile(file: string | DataFile, skips?: SkipsFile): Promise<ExchangeFile> {
  return loadExchangeFile(disk, file, skips);
}

/** Finds a file whose name was written on Windows. It need not exist. */
export function resolvePath(written: string, folder = ''): string {
  return resolveWindowsPath(disk, written, folder);
}
