export * from './merge-rules';
export * from './stacks';
export * from './versions';
