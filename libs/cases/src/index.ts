export { findChangeCreatedAt } from './cancellation';
export * from './case-entry';
export { currentCaseRevision, deletedCaseChanges } from './case-revision';
export * from './case-value-rows';
export * from './cases.module';
export { valuesOf } from './change-input';
export { CaseChangeError } from './case-rules';
export { pendingValuesOf } from './pending-values';
