export * from './seeded-random';
export * from './facts';
export * from './fields';
export * from './options';
export * from './sample-company';
export * from './tables';
export * from './plain-company';
