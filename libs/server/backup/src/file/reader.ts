import { createHash } from 'node:crypto';
import { type FileHandle, open, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { hasCode, messageOf } from '@wagewright/local-servers';
import { describeFileError } from '../file-errors';
import {
  CHECKSUM_BYTES,
  FIRST_LINE,
  FORMAT,
  LENGTH_BYTES,
  type Manifest,
  manifestSchema,
  MAX_FRAME_BYTES,
  SIGNATURE,
} from './format';

const CHUNK_BYTES = 256 * 1024;
const FIRST_LINE_PATTERN = new RegExp(`^${SIGNATURE}(\\d{1,4})\\n`);

export interface BackupReader {
  readonly manifest: Manifest;
  /** The rows of the manifest's next table. They must be read to their end. */
  nextTable(): AsyncIterable<Buffer>;
  /** Fails if anything follows the last table. */
  finish(): Promise<void>;
}

function damaged(reason: string): Error {
  return new Error(`The file is damaged: ${reason}. Use another copy, or an earlier backup.`);
}

async function readAt(file: FileHandle, position: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, position);
  return buffer.subarray(0, bytesRead);
}

async function* chunksOf(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let position = start; position < end; position += CHUNK_BYTES)
    yield await readAt(file, position, Math.min(CHUNK_BYTES, end - position));
}

async function checkFormat(file: FileHandle): Promise<void> {
  const head = (await readAt(file, 0, 64)).toString('latin1');
  if (head === '') throw new Error('The file is empty.');
  const format = FIRST_LINE_PATTERN.exec(head)?.[1];
  if (Number(format) > FORMAT)
    throw new Error(`The backup has format ${format} of a newer release. Restore it with that release or a later one.`);
  if (Number(format) === FORMAT) return;
  if (head.includes(SIGNATURE)) throw damaged('its first line has changed, as when a file is copied as text');
  throw new Error('The file was not made by "wagewright backup". If it has been packed or encrypted, undo that first.');
}

async function checkChecksum(file: FileHandle, contentEnd: number, signal?: AbortSignal): Promise<void> {
  const checksum = createHash('sha256');
  for await (const chunk of chunksOf(file, 0, contentEnd)) {
    signal?.throwIfAborted();
    checksum.update(chunk);
  }
  if (!checksum.digest().equals(await readAt(file, contentEnd, CHECKSUM_BYTES)))
    throw damaged('its checksum does not match, so it has been cut short or changed');
}

async function* framesOf(compressed: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  // The loop below meets any error of the pipeline.
  const content: AsyncIterable<Buffer> = pipeline(compressed, createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
  let pending = Buffer.alloc(0);
  try {
    for await (const chunk of content) {
      pending = Buffer.concat([pending, chunk]);
      while (pending.length >= LENGTH_BYTES) {
        const length = pending.readUInt32BE();
        if (length > MAX_FRAME_BYTES) throw damaged('one of its parts is larger than 1 MB');
        if (pending.length < LENGTH_BYTES + length) break;
        yield pending.subarray(LENGTH_BYTES, LENGTH_BYTES + length);
        pending = pending.subarray(LENGTH_BYTES + length);
      }
    }
  } catch (error) {
    throw hasCode(error, 'Z_DATA_ERROR', 'Z_BUF_ERROR')
      ? damaged(`it cannot be unpacked (${messageOf(error)})`)
      : error;
  }
  if (pending.length > 0) throw damaged('its last part is incomplete');
}

function parseManifest(frame: Buffer): Manifest {
  let json: unknown;
  try {
    json = JSON.parse(frame.toString());
  } catch {
    // The parser's own message would quote the text, which holds secrets.
    throw damaged('its table of contents is not JSON');
  }
  const { data, error } = manifestSchema.safeParse(json);
  if (error) throw damaged(`its table of contents is wrong at "${error.issues[0]?.path.join('.')}"`);
  return data;
}

async function readerOf(frames: AsyncIterator<Buffer, undefined>): Promise<BackupReader> {
  async function nextFrame(): Promise<Buffer> {
    const { value } = await frames.next();
    if (!value) throw damaged('it ends before its last table');
    return value;
  }
  return {
    manifest: parseManifest(await nextFrame()),
    async *nextTable() {
      for (let frame = await nextFrame(); frame.length > 0; frame = await nextFrame()) yield frame;
    },
    async finish() {
      if (!(await frames.next()).done) throw damaged('it goes on after its last table');
    },
  };
}

async function openFile(name: string): Promise<FileHandle> {
  try {
    // Opening a pipe would wait for its writer, and it could not be read twice.
    if ((await stat(name)).isFile()) return await open(name);
  } catch (error) {
    throw new Error(`The file cannot be read: ${describeFileError(error)}.`, { cause: error });
  }
  throw new Error('It is a folder or a device. Name a file that "wagewright backup" has made.');
}

/** Checks the whole file before the work sees any of it. */
export async function withBackup<Value>(
  name: string,
  use: (backup: BackupReader) => Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  await using file = await openFile(name);
  await checkFormat(file);
  const contentEnd = Math.max((await file.stat()).size - CHECKSUM_BYTES, 0);
  await checkChecksum(file, contentEnd, signal);
  const frames = framesOf(chunksOf(file, FIRST_LINE.length, contentEnd));
  try {
    return await use(await readerOf(frames));
  } finally {
    await frames.return(undefined);
  }
}

/** Whether the file starts as a backup does, or is empty. */
export async function looksLikeBackup(name: string): Promise<boolean> {
  await using file = await open(name);
  return SIGNATURE.startsWith((await readAt(file, 0, SIGNATURE.length)).toString('latin1'));
}
