export { type Check, readChecks } from './checks';
export { type Precision } from './comparison';
export { kindOfFile, runTest, type TestKind, testKinds, type TestRequest } from './run-test';
export { simpleTestKinds } from './case-tests/run-simple-test';
export { caseTestSchema, readCaseTestFile } from './case-tests/case-test-file';
export { formatJunitReport, type TestedFile } from './junit';
export { readReportTestFile, reportTestSchema } from './report-tests/report-test-file';
export { differencesFromExport } from './export-check';
export type { TestOutcome } from './test-outcome';
