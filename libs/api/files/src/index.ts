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
export * from './node/employee-sheet/employee-sheet';
export type { SheetField } from './node/employee-sheet/sheet-columns';
export type { EmployeeRow, SheetValue } from './node/employee-sheet/sheet-rows';
export { lookupMapSchema, readLookupMap } from './node/lookup-text/lookup-map';
export * from './node/lookup-text/lookup-text';
export * from './node/regulation-package';
export type { Spelling } from './node/sheets/cell-reader';
export { describeFinding, describeProblems, Findings } from './node/sheets/findings';
export type { Workbook } from './node/sheets/sheet';
export { readWorkbook } from './node/sheets/workbook';
export { readCaseWorkbook, readCaseWorkbookHead } from './node/workbooks/case-workbook';
export { readRegulationWorkbook } from './node/workbooks/regulation-workbook';
export { type WorkbookChoices, workbookKindOf } from './node/workbooks/workbook-reading';
export { parseExchange, parseText } from './parse-exchange';
export { withTenantRenamed } from './rename-tenant';
export * from './simple-cases/simple-exchange';
export * from './simple-cases/simple-format';
export { decodeText } from './text-encoding';
export { resolveWindowsPath } from './windows-paths';
export { editorSchemaOf } from './writing/editor-schema';
export { copyOfJson, pruned } from './writing/shaping';
export { exchangeBytes, writeData } from './writing/write-data';
