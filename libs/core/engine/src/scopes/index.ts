export type * from './case-scopes';
export type * from './payroll-scope';
export type * from './payrun-scopes';
export type * from './rule-runner';
export type * from './report-scope';
