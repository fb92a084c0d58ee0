export { withoutCancelled } from './case-values/slices';
export { splitIntoStretches } from './case-values/stretches';
export { type Entry, Timelines } from './case-values/timeline';
export { isRate } from './case-values/total';
export type { DerivedLookup } from './derivation/derived-payroll';
export { compareNames } from './derivation/directory';
export { firstSet, hasAllClusters, type Stack } from './derivation/stacks';
export { Engine } from './engine';

export { LookupLibrary, type RowSource } from './lookups/lookup-library';
export { comparableKey, localizedText } from './lookups/lookup-values';
export { hasTags, statusesMeant } from './results/result-set';
export { engineLimits } from './limits';
export * from './model';
export { mergeStateWrites } from './payrun/job-functions';
export { Calendars, jobCalendarOf } from './running/calendars';
export type * from './scopes';
export { type FieldPart, type ReportedField, ReportedValues } from './reports/reported-values';
