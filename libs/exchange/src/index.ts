export { DataFile, FileError } from './data-file';
export { type ExchangeFile, readExchangeFile } from './exchange-file';
export { parseExchange } from './parse-exchange';
