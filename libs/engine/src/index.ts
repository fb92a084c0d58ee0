export { isRate } from './case-values/total';
export { Engine } from './engine';
export { engineLimits } from './limits';
export * from './model';
export { mergeStateWrites } from './payrun/job-functions';
export { jobCalendarOf } from './running/calendars';
export type * from './scopes';
