export * from './facts';
export * from './organisation.module';
export * from './rule-effects';
export * from './stores';
export * from './access/access.module';
export { findKeyRights } from './access/api-keys.controller';
export { hashSecret, isSessionToken } from './access/secrets';
export { findSessionRights } from './access/user-sessions';
export { ACCOUNT_POLICY } from './account-review';
