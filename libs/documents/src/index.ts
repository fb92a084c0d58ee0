export * from './cultures';
export * from './document-writer';
export type * from './layout/layout';
export type * from './tables';
export type { StoredTemplate } from './templates/stored-templates';
export { escapedXml } from './formats/xml';
export { pageSizeOf } from './layout/style';
