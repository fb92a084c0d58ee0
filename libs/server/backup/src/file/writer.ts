import { createHash } from 'node:crypto';
import type { FileHandle } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import { FIRST_LINE, LENGTH_BYTES, type Manifest, MAX_FRAME_BYTES, type RowsOf } from './format';

/** Compressing is the slowest step, and the higher levels gain little on rows. */
const GZIP_OPTIONS = { level: 3, chunkSize: 256 * 1024 };

function frameOf(content: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(content.length);
  return Buffer.concat([length, content]);
}

async function* framesOf(manifest: Manifest, rowsOf: RowsOf): AsyncGenerator<Buffer> {
  const json = Buffer.from(JSON.stringify(manifest));
  if (json.length > MAX_FRAME_BYTES) throw new Error('The list of tables and the secrets take more than 1 MB');
  yield frameOf(json);
  for (const table of manifest.tables) {
    for await (const rows of rowsOf(table)) {
      for (let start = 0; start < rows.length; start += MAX_FRAME_BYTES)
        yield frameOf(rows.subarray(start, start + MAX_FRAME_BYTES));
    }
    yield frameOf(Buffer.alloc(0));
  }
}

export async function writeBackup(file: FileHandle, manifest: Manifest, rowsOf: RowsOf): Promise<void> {
  const checksum = createHash('sha256').update(FIRST_LINE);
  await file.appendFile(FIRST_LINE);
  await pipeline(framesOf(manifest, rowsOf), createGzip(GZIP_OPTIONS), async (compressed: AsyncIterable<Buffer>) => {
    for await (const chunk of compressed) {
      checksum.update(chunk);
      await file.appendFile(chunk);
    }
  });
  await file.appendFile(checksum.digest());
}
