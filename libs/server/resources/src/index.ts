export * from './attributes';
export * from './columns';
export * from './listing';
export * from './resource-controller';
export * from './resource-routes';
export * from './save';
export * from './store';
export * from './table';
export { filterNames } from './odata/filter';
