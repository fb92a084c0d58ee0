export { type ConvertChoices, convertFiles, convertibleKinds, mergeFiles } from './converting/convert-files';
export { writeEditorSchemas } from './converting/editor-schemas';
export { countingJobs, fetchJobResults } from './platform/job-results';
export { type NamedShare, namedShares } from './exporting/named-shares';
export { saveExport } from './exporting/save-export';
export { importEmployeeSheetFile, readEmployeeSheetFile, type SheetOptions } from './importing/import-employee-sheet';
export { type ImportChoices, importFile, renamedFile } from './importing/import-exchange';
export { importLookup, type LookupTarget, readLookups, saveLookup } from './importing/import-lookups';
export { importCaseWorkbook, isSheetFile, openWorkbook } from './importing/import-workbook';
export { type InstallChoices, installPackage, readPackages } from './importing/install-package';
export {
  formatInputChanges,
  type PayOptions,
  printJob,
  printOpenCorrections,
  printWarnings,
  reportFailedEmployees,
} from './output/job-report';
export { formatPay } from './output/pay-table';
export { showProgress } from './output/progress';
export { saveBankFile, saveDocument } from './output/save-document';
export { reportWritten, safeFileName, saveExchange, saveFile } from './output/save-file';
export { formatAmount, formatTable } from './output/table';
export {
  formatCount,
  errorMessage,
  print,
  printFileWarnings,
  printJson,
  printNotice,
  reportFailure,
  silently,
} from './output/terminal';
export {
  type ConnectionOptions,
  dataOption,
  joinRunningPlatform,
  runningUrl,
  withClient,
  withConnectionOptions,
  withTestClient,
} from './platform/connection';
export { deleteTenant } from './platform/delete-tenant';
export { chooseByName, findJob, findJobId, findNamed, findTenantId, findUser } from './platform/find';
export { Interruption, untilInterrupted, withInterruption, withOwnPlatform } from './platform/own-platform';
export { readReportParameters, type ReportParameterOptions } from './report-parameters';
export { hasFailed, printTested, printTotals, runTimed, testedAsJson } from './testing/test-report';
