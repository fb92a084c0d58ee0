export * from './accounts/account-checks';
export * from './accounts/account-split';
export * from './details';
export * from './execution-date';
export * from './formats';
export { type BankFileFormat, type Order, type Payee, totalOf, type Transfer } from './formats/bank-format';
export * from './formats/first-release-files';
export * from './money';
export * from './settlement';
