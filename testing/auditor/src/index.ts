export { audit } from './audit';
export { parseBankFile } from './documents/bank-files';
export { describeFinding, type Finding } from './findings';
export { type Folder, jobDocuments, paths } from './folder';
export type * from './records';
