export { type Check, readChecks } from './checks';
export { type Precision } from './comparison';
export { kindOfFile, runTest, type TestKind, testKinds, type TestOutcome, type TestRequest } from './run-test';
export { testFilesIn } from './case-tests/run-simple-test';
