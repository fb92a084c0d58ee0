export type { Cell } from './copy';
export * from './database';
export * from './migrate';
export * from './pages';
export * from './sql';
export * from './storage-error';
export * from './database-probe';
export * from './transient-errors';
export * from './advisory-locks';
