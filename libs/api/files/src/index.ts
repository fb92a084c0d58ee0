// What also runs in a browser. The readers that need Node are in `@wagewright/files/node`.
export { DataFile, FileError, formatOfFile, namingFile, readFileBytes } from './data-file';
export type { Format } from './document';
export {
  checkExchangeFile,
  type ExchangeFile,
  looksLikeExchange,
  mergeExchangeFiles,
  loadExchangeFile,
} from './exchange-file';
export { fileLimits } from './file-limits';
export { type FileSource, refuseLargeFile } from './file-source';
export { parseExchange, parseText } from './parse-exchange';
export { withTenantRenamed } from './rename-tenant';
export * from './simple-cases/simple-exchange';
export * from './simple-cases/simple-format';
export { decodeText } from './text-encoding';
export { resolveWindowsPath } from './windows-paths';
export { buildEditorSchema } from './writing/editor-schema';
export { copyOfJson, pruned } from './writing/shaping';
export * from './writing/streamed-json';
export { exchangeBytes, writeData } from './writing/write-data';
