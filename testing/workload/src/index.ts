export * from './dice';
export * from './facts';
export * from './fields';
export * from './options';
export * from './sample-company';
export * from './tables';
