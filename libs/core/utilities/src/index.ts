export * from './clock';
export * from './content-hash';
export * from './lru-cache';
export * from './semaphore';
export * from './chunks';
