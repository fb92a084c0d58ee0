export { DataFile, FileError } from './data-file';
export { type ExchangeFile, readExchangeFile } from './exchange-file';
export { parseExchange } from './parse-exchange';
export * from './simple-cases/simple-exchange';
export * from './simple-cases/simple-format';
export { decodeUnicode, readBytes } from './file-text';
