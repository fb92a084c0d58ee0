import path from 'node:path';
import { crc32, inflateRawSync } from 'node:zlib';
import { quote, ValueError } from '@wagewright/values';
import { fileLimits } from '../file-limits';
import type { Archive } from '../file-source';

// The zip libraries trust an entry's declared size and skip its checksum. This reader does neither.

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const IS_IN_ZIP64_FIELD = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
const DAMAGED = 'The zip file is damaged';

interface ZipEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
}

function zip64NumbersIn(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + 8 * index)));
  }
  return [];
}

function findDirectoryOffset(bytes: Buffer): number {
  const end = bytes.lastIndexOf(END_OF_DIRECTORY);
  const offset = bytes.readUInt32LE(end < 0 ? bytes.length : end + 16);
  if (offset !== IS_IN_ZIP64_FIELD) return offset;
  return Number(bytes.readBigUInt64LE(bytes.lastIndexOf(END_OF_DIRECTORY_64) + 48));
}

function* readEntries(bytes: Buffer): Generator<ZipEntry> {
  for (let at = findDirectoryOffset(bytes); bytes.readUInt32LE(at) === DIRECTORY_ENTRY;) {
    const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
    const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
    const wide = zip64NumbersIn(bytes.subarray(nameEnd, extraEnd));
    const numberAt = (offset: number): number => {
      const narrow = bytes.readUInt32LE(offset);
      return narrow === IS_IN_ZIP64_FIELD ? (wide.shift() ?? narrow) : narrow;
    };
    yield {
      name: bytes.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/'),
      isEncrypted: (bytes.readUInt16LE(at + 8) & 1) === 1,
      method: bytes.readUInt16LE(at + 10),
      checksum: bytes.readUInt32LE(at + 16),
      size: numberAt(at + 24),
      packedSize: numberAt(at + 20),
      headerOffset: numberAt(at + 42),
    };
    at = extraEnd + bytes.readUInt16LE(at + 32);
  }
}

function refusingDamage<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof ValueError ? error : new ValueError(DAMAGED);
  }
}

function tooLarge(): ValueError {
  return new ValueError(`Unpacked, the file is larger than ${fileLimits.unpackedBytes / 2 ** 20} MB`);
}

export function isZip(bytes: Buffer): boolean {
  return ['504b0304', '504b0506'].includes(bytes.toString('hex', 0, 4));
}

/** A zip file in memory. Names match in any letter case. Faults are `ValueError`s. */
export class ZipArchive implements Archive {
  private readonly entries = new Map<string, ZipEntry>();
  private unpackedBytes = 0;

  constructor(private readonly bytes: Buffer) {
    if (!isZip(bytes)) throw new ValueError('This is not a zip file');
    refusingDamage(() => {
      let declaredBytes = 0;
      for (const entry of readEntries(bytes)) {
        if (this.has(entry.name)) throw new ValueError(`The zip file holds ${quote(entry.name)} twice`);
        this.entries.set(entry.name.toLowerCase(), entry);
        declaredBytes += entry.size;
        if (declaredBytes > fileLimits.unpackedBytes) throw tooLarge();
        if (this.entries.size > fileLimits.zipEntries)
          throw new ValueError(`The zip file has more than ${fileLimits.zipEntries} entries`);
      }
    });
  }

  get names(): string[] {
    return Array.from(this.entries.values(), ({ name }) => name);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  read(written: string, beside?: string): Buffer {
    const name = beside === undefined ? written : path.posix.join(path.posix.dirname(beside), written);
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw new ValueError(`The zip file has no ${quote(name)}`);
    if (entry.isEncrypted) throw new ValueError('The zip file has a password');
    if (entry.method !== STORED && entry.method !== DEFLATED)
      throw new ValueError('The zip file is packed with another method than Deflate');
    // One entry may be asked for again and again.
    this.unpackedBytes += entry.size;
    if (this.unpackedBytes > fileLimits.unpackedBytes) throw tooLarge();
    return refusingDamage(() => this.unpack(entry));
  }

  private unpack({ headerOffset, method, size, packedSize, checksum }: ZipEntry): Buffer {
    const { bytes } = this;
    const start = headerOffset + 30 + bytes.readUInt16LE(headerOffset + 26) + bytes.readUInt16LE(headerOffset + 28);
    const packed = bytes.subarray(start, start + packedSize);
    const content = method === STORED ? packed : inflateRawSync(packed, { maxOutputLength: Math.max(size, 1) });
    if (content.length !== size || crc32(content) !== checksum) throw new ValueError(DAMAGED);
    return content;
  }
}
