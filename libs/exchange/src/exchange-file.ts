import path from 'node:path';
import type { Exchange } from '@wagewright/contracts';
import { DataFile } from './data-file';
import { inlineFiles } from './file-properties';
import { readExchange } from './parse-exchange';

export interface ExchangeFile {
  readonly source: DataFile;
  /** With the files that it names read in. */
  readonly exchange: Exchange;
  /** Each with its place. */
  readonly warnings: readonly string[];
}

export async function readExchangeFile(file: string | DataFile): Promise<ExchangeFile> {
  const source = typeof file === 'string' ? await DataFile.read(file) : file;
  return source.locating(async () => {
    await inlineFiles(source.document.content, path.dirname(source.name));
    const { exchange, warnings } = readExchange(source.document);
    return { source, exchange, warnings: warnings.map((warning) => source.describe(warning)) };
  });
}
