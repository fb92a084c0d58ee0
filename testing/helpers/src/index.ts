export * from './cluster-tests';
export * from './command';
export * from './samples';
export * from './platform';
export * from './tenant-driver';
export * from './mock-server';
export * from './manifests';
export * from './documents';
