export { DataFile, loadExchangeFile } from '@wagewright/files';
export { kindOfFile, runTest } from '@wagewright/payroll-tests';
export type { TestKind, TestOutcome } from '@wagewright/payroll-tests';
export { chosenFileSource } from './chosen-file-source';
