import { createHash, randomBytes } from 'node:crypto';
import { mkdtemp, open, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { withBackup } from './reader';
import { writeBackup } from './writer';

let folder, file;
beforeAll(async () => {
  folder = await mkdtemp(path.join(tmpdir(), 'wagewright-test-'));
  file = path.join(folder, 'sample.backup');
});
afterAll(() => rm(folder, { recursive: true }));

const manifestOf = (tableCount) => ({
  created: '2026-03-25T17:30:00.000Z',
  migrations: [{ name: 'initial', checksum: 'a'.repeat(64) }],
  secrets: { 'api-key': 'sample\n' },
  tables: Array.from({ length: tableCount }, (_, index) => ({ name: `${index}`, columns: ['id'] })),
  sequences: [],
});

async function write(tables) {
  const handle = await open(file, 'w');
  await writeBackup(handle, manifestOf(tables.length), ({ name }) => Readable.from(tables[Number(name)]));
  await handle.close();
}

function read() {
  return withBackup(file, async (backup) => {
    const tables = [];
    while (tables.length < backup.manifest.tables.length) tables.push(await buffer(backup.nextTable()));
    await backup.finish();
    return tables.map((rows) => rows.toString('hex'));
  });
}

it('gives back the bytes of each table, however they were cut', async () => {
  const chunk = fc.uint8Array({ maxLength: 40 }).map((bytes) => Buffer.from(bytes));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(chunk)), async (tables) => {
      await write(tables);
      expect(await read()).toEqual(tables.map((chunks) => Buffer.concat(chunks).toString('hex')));
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('carries a row that is larger than a frame', async () => {
  const row = randomBytes(2.5 * 1024 * 1024);
  await write([[row]]);
  expect((await read())[0] === row.toString('hex')).toBe(true);
});

it('refuses a file that is cut at any byte, or has any byte changed', async () => {
  await write([[Buffer.from('1\n2\n')]]);
  const whole = await readFile(file);
  for (let position = 0; position < whole.length; position++) {
    for (const bytes of [whole.subarray(0, position), whole.with(position, whole[position] ^ 1)]) {
      await writeFile(file, bytes);
      await expect(withBackup(file, async () => 'opened')).rejects.toThrow(/^The file (is|was not made)/);
    }
  }
});

describe('a file with a right checksum', () => {
  const frame = (text) => {
    const length = Buffer.alloc(4);
    length.writeUInt32BE(text.length);
    return Buffer.concat([length, Buffer.from(text)]);
  };
  const packed = (...frames) => gzipSync(Buffer.concat(frames));
  const manifest = (changes = {}) => frame(JSON.stringify({ ...manifestOf(1), ...changes }));

  it.each([
    ['format 2 of a newer release', packed(manifest(), frame('')), 2],
    ['cannot be unpacked', Buffer.from('not gzip'), 1],
    ['is not JSON', packed(frame('{')), 1],
    ['wrong at "secrets', packed(manifest({ secrets: { '../outside': 'text' } })), 1],
    ['wrong at "sequences.0.value"', packed(manifest({ sequences: [{ name: 'a', value: '1)', isCalled: true }] })), 1],
    ['larger than 1 MB', packed(Buffer.from([255, 255, 255, 255])), 1],
    ['ends before its last table', packed(manifest(), frame('1\n')), 1],
    ['goes on after its last table', packed(manifest(), frame(''), frame('1\n')), 1],
  ])('is refused with "%s"', async (message, content, format) => {
    const bytes = Buffer.concat([Buffer.from(`Wagewright backup, format ${format}\n`), content]);
    await writeFile(file, Buffer.concat([bytes, createHash('sha256').update(bytes).digest()]));
    await expect(read()).rejects.toThrow(message);
  });
});
