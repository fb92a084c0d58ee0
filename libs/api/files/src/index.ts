export { DataFile, FileError, formatOfFile, namingFile, readWholeFile } from './data-file';
export type { Format } from './document';
export * from './employee-sheet/employee-sheet';
export type { SheetField } from './employee-sheet/sheet-columns';
export type { EmployeeRow, SheetValue } from './employee-sheet/sheet-rows';
export {
  checkExchangeFile,
  type ExchangeFile,
  looksLikeExchange,
  mergeExchangeFiles,
  readExchangeFile,
} from './exchange-file';
export { fileLimits } from './file-limits';
export { lookupMapSchema, readLookupMap } from './lookup-text/lookup-map';
export * from './lookup-text/lookup-text';
export { parseExchange, parseText } from './parse-exchange';
export * from './regulation-package';
export { withTenantRenamed } from './rename-tenant';
export type { Spelling } from './sheets/cell-reader';
export { describeFinding, describeProblems, Findings } from './sheets/findings';
export type { Workbook } from './sheets/sheet';
export { readWorkbook } from './sheets/workbook';
export * from './simple-cases/simple-exchange';
export * from './simple-cases/simple-format';
export { decodeText } from './text-encoding';
export { filesBelow, filesMatching, isFolder, isMask, resolvePath } from './windows-paths';
export { readCaseWorkbook, readCaseWorkbookHead } from './workbooks/case-workbook';
export { readRegulationWorkbook } from './workbooks/regulation-workbook';
export { type WorkbookChoices, workbookKindOf } from './workbooks/workbook-reading';
export { editorSchemaOf } from './writing/editor-schema';
export { copyOfJson, pruned } from './writing/shaping';
export { exchangeBytes, writeData } from './writing/write-data';
