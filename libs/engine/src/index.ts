export * from './model';
export type * from './scopes';
