export { type CsvRow, guessDelimiter, parseCsv } from './csv-reader';
export { disk, readDataFile, readExchangeFile, readWholeFile, resolvePath } from './disk';
export { expandMasks, filesBelow, filesMatching, isFolder, isMask } from './file-masks';
