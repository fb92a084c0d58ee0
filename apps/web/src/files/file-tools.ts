// Loaded only when it is needed.
export { DataFile, readExchangeFile } from '@wagewright/files';
export { kindOfFile, runTest } from '@wagewright/payroll-tests';
export type { TestKind, TestOutcome } from '@wagewright/payroll-tests';
