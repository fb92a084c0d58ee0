export * from './service-process';
export * from './trial-servers';
