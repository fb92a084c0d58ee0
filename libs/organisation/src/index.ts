export * from './facts';
export * from './organisation.module';
export * from './rule-effects';
export * from './stores';
