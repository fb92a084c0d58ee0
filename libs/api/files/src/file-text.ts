import { readFile, stat } from 'node:fs/promises';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file',
  ENOTDIR: 'There is no such file',
  EACCES: 'The file may not be read',
};

/** Throws an error whose message is the plain reason. */
export async function readBytes(file: string, maxBytes: number): Promise<Buffer> {
  try {
    const facts = await stat(file);
    if (!facts.isFile()) throw new Error('This is not a file');
    if (facts.size > maxBytes) throw new Error(`The file is larger than ${maxBytes / 2 ** 20} MB`);
    return await readFile(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(REASONS[code] ?? message, { cause: error });
  }
}

/** Without its byte order mark. Null if the bytes are neither UTF-8 nor marked as UTF-16. */
export function decodeUnicode(bytes: Buffer): string | null {
  const mark = bytes.subarray(0, 2).toString('hex');
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}
