export * from './case-changes';
export * from './case-forms';
export * from './explanation';
export * from './facts';
export * from './plan';
export * from './results';
export * from './tasks';
export * from './wire';
export type * from './reports';
