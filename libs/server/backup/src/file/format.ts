// A backup file is a first line that names its format, a gzip stream, and the SHA-256 of both.
// The stream holds frames, each a length of 4 bytes and that many bytes. The first frame is the manifest, as JSON.
// Then come the rows of each of the manifest's tables, in the text format of COPY. An empty frame ends a table.
import { dataFolderSecrets } from '@wagewright/contracts';
import { z } from 'zod';

export const SIGNATURE = 'Wagewright backup, format ';
export const FORMAT = 1;
export const FIRST_LINE = Buffer.from(`${SIGNATURE}${FORMAT}\n`);
export const CHECKSUM_BYTES = 32;
export const LENGTH_BYTES = 4;
export const MAX_FRAME_BYTES = 1024 * 1024;

const name = z.string().min(1).max(255);

export const manifestSchema = z.object({
  created: z.iso.datetime(),
  migrations: z.array(z.object({ name, checksum: z.hash('sha256') })).min(1),
  /** The text of the data folder's secrets, by file name. */
  secrets: z.partialRecord(z.enum(dataFolderSecrets), z.string()),
  tables: z.array(z.object({ name, columns: z.array(name).min(1).readonly() })),
  sequences: z.array(z.object({ name, value: z.string().regex(/^-?\d{1,19}$/), isCalled: z.boolean() })),
});

export type Manifest = z.infer<typeof manifestSchema>;
export type RowsOf = (table: Manifest['tables'][number]) => AsyncIterable<Buffer>;
