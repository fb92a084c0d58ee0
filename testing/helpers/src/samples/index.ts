export * from './company';
export * from './project-root';
export * from './sample-tenant';
export * from './scenario';
