export * from './cluster-tests';
export * from './command';
export * from './company';
export * from './platform';
export * from './tenant-driver';
export * from './scenario';
export * from './mock-server';
export * from './documents';
