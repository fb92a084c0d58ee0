export * from './payments.module';
export { findEarlierFiles } from './bank-files/earlier-files';
export { bankFileHistory } from './bank-files/file-history';
