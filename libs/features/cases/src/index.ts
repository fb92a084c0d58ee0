export { findChangeCreatedAt, markCancelled } from './cancellation';
export * from './case-entry';
export { currentCaseRevision, deletedCaseChanges, nextCaseRevision } from './case-revision';
export * from './case-value-rows';
export * from './cases.module';
export { CaseChangeError } from './case-rules';
export { pendingValuesOf } from './pending-values';
export { type CheckedChange, storeChanges } from './store-changes';
export * from './changes-since';
