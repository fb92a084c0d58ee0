import type { Exchange } from '@wagewright/contracts';
import { isJsonObject, type Json } from '@wagewright/values';
import { DataFile, FileError, formatOfFile, namingFile, readFileBytes } from './data-file';
import { type SkipsFile, inlineFiles } from './file-properties';
import type { Archive, FileSource } from './file-source';
import { mergeExchanges } from './merge-exchanges';
import { readExchange } from './parse-exchange';
import { byFileName } from './windows-paths';

export interface ExchangeFile {
  readonly source: DataFile;
  /** With the files that it names read in. */
  readonly exchange: Exchange;
  /** Each with its place. */
  readonly warnings: readonly string[];
}

export function looksLikeExchange(content: Json): boolean {
  return isJsonObject(content) && Object.keys(content).some((key) => /^(tenants|regulationShares)$/i.test(key));
}

/** Validates content whose file properties, such as `valueFile`, have already been read in. */
export function checkExchangeFile(source: DataFile, earlierWarnings: readonly string[] = []): Promise<ExchangeFile> {
  return source.checking(() => {
    const { exchange, warnings } = readExchange(source.document);
    return { source, exchange, warnings: [...earlierWarnings, ...warnings.map((warning) => source.describe(warning))] };
  });
}

/** One file that imports like all of these, one after the other. */
export async function mergeExchangeFiles(name: string, files: readonly ExchangeFile[]): Promise<ExchangeFile> {
  const content = namingFile(name, () => mergeExchanges(files.map(({ source }) => source.document.content)));
  const merged = await checkExchangeFile(DataFile.of(name, content));
  return { ...merged, warnings: files.flatMap(({ warnings }) => warnings) };
}

export function readZipEntry(zipName: string, archive: Archive, entry: string): DataFile {
  return DataFile.parse(
    `${zipName}/${entry}`,
    namingFile(zipName, () => archive.read(entry)),
  );
}

/** The files that the entry names are looked for in the zip file, and nowhere else. */
export async function readZippedExchange(
  fileSource: FileSource,
  source: DataFile,
  archive: Archive,
  entry: string,
  skips?: SkipsFile,
): Promise<ExchangeFile> {
  const load = (name: string): Uint8Array => archive.read(name, entry);
  await source.checking(() => inlineFiles(fileSource, source, '', { load, skips }));
  return checkExchangeFile(source);
}

async function readZip(fileSource: FileSource, name: string, skips?: SkipsFile): Promise<ExchangeFile> {
  const bytes = await readFileBytes(fileSource, name);
  const archive = namingFile(name, () => fileSource.openZip(bytes));
  if (!archive) throw new FileError(`${name}: Only .json, .yaml, .yml and zip files can be read`);
  const entries = archive.names.filter((entry) => formatOfFile(entry) && !/(^|\/)(__MACOSX\/|\._)/.test(entry));
  const files: ExchangeFile[] = [];
  const others: string[] = [];
  for (const entry of entries.sort(byFileName)) {
    const source = readZipEntry(name, archive, entry);
    if (looksLikeExchange(source.document.content))
      files.push(await readZippedExchange(fileSource, source, archive, entry, skips));
    else others.push(`${source.name}: This is no exchange file, and is not imported as one`);
  }
  if (files.length === 0) throw new FileError(`${name}: The zip file holds no exchange file in JSON or YAML`);
  const merged = await mergeExchangeFiles(name, files);
  return { ...merged, warnings: [...merged.warnings, ...others] };
}

/** JSON, YAML, or a zip file of those. */
export async function loadExchangeFile(
  fileSource: FileSource,
  file: string | DataFile,
  skips?: SkipsFile,
): Promise<ExchangeFile> {
  if (typeof file === 'string' && !formatOfFile(file)) return readZip(fileSource, file, skips);
  const source = typeof file === 'string' ? await DataFile.read(fileSource, file) : file;
  await source.checking(() => inlineFiles(fileSource, source, fileSource.path.dirname(source.name), { skips }));
  return checkExchangeFile(source);
}
