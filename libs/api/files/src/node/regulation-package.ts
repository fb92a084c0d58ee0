import path from 'node:path';
import { fields, matchLetterCase, readWith } from '@wagewright/contracts';
import { isJsonObject } from '@wagewright/values';
import { strToU8, zipSync } from 'fflate';
import { z } from 'zod';
import { DataFile, namingFile } from '../data-file';
import { type ExchangeFile, mergeExchangeFiles, readZipEntry, readZippedExchange } from '../exchange-file';
import { exchangeBytes } from '../writing/write-data';
import { disk, readDataFile, readExchangeFile, resolvePath } from './disk';
import { ZipArchive } from './zip-archive';

const { anyJson, list, name, object, optional, required, text } = fields;
export const MANIFEST_NAME = 'regulation-package.json';
const CONTENT_FOLDER = 'regulation';

export const manifestSchema = object({
  packageId: required(name),
  regulationName: required(name),
  version: optional(name),
  description: optional(text),
  /** `Name`, or `Name:n` for at least that version. */
  baseRegulations: list(required(anyJson)),
  /** In the order of their import, relative to the manifest. */
  installFiles: list(required(text)).refine(({ length }) => length > 0, 'List at least one file'),
});
type Manifest = z.output<typeof manifestSchema>;

export interface RegulationPackage {
  readonly manifest: Manifest;
  /** All its files as one. */
  readonly file: ExchangeFile;
}

function readManifest(file: DataFile): Promise<Manifest> {
  matchLetterCase(manifestSchema, file.document.content);
  return file.checking(() => readWith(manifestSchema, file.document.content));
}

export function parseBaseRegulations({ baseRegulations }: Manifest): { name: string; leastVersion: number }[] {
  return baseRegulations.map((base) => {
    const written = String(isJsonObject(base) ? (base['regulationName'] ?? base['name']) : base);
    const [, baseName = written, version = '0'] = /^(.+):(\d+)$/.exec(written) ?? [];
    return { name: baseName, leastVersion: Number(version) };
  });
}

/** NuGet writes a space in a name as `%20`. */
function entryFor(archive: ZipArchive, written: string): string {
  const plain = written.replaceAll('\\', '/');
  const candidates = [path.posix.join(CONTENT_FOLDER, plain), path.posix.normalize(plain)];
  return (
    candidates.flatMap((entry) => [entry, encodeURI(entry.toWellFormed())]).find((entry) => archive.has(entry)) ??
    path.posix.join(CONTENT_FOLDER, plain)
  );
}

export async function readRegulationPackage(packageName: string, bytes: Buffer): Promise<RegulationPackage> {
  const archive = namingFile(packageName, () => new ZipArchive(bytes));
  const manifest = await readManifest(readZipEntry(packageName, archive, `${CONTENT_FOLDER}/${MANIFEST_NAME}`));
  const files = await Array.fromAsync(manifest.installFiles, (written) => {
    const entry = entryFor(archive, written);
    return readZippedExchange(disk, readZipEntry(packageName, archive, entry), archive, entry);
  });
  return { manifest, file: await mergeExchangeFiles(packageName, files) };
}

/** The files that the folder's manifest lists become one, with the files that they name read in. */
export async function packRegulation(folder: string): Promise<RegulationPackage & { bytes: Uint8Array }> {
  const manifest = await readManifest(await readDataFile(resolvePath(MANIFEST_NAME, folder)));
  const files = await Array.fromAsync(manifest.installFiles, (written) =>
    readExchangeFile(resolvePath(written, folder)),
  );
  const file = await mergeExchangeFiles(folder, files);
  const entry = 'regulation.json';
  const bytes = zipSync({
    [`${CONTENT_FOLDER}/${MANIFEST_NAME}`]: strToU8(JSON.stringify({ ...manifest, installFiles: [entry] }, null, 2)),
    [`${CONTENT_FOLDER}/${entry}`]: exchangeBytes(entry, file.source.document.content),
  });
  return { manifest, file, bytes };
}
