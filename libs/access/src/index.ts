export * from './access.module';
export { findKeyRights } from './api-keys.controller';
export { digestOf, isSessionToken } from './secrets';
export { findSessionRights } from './user-sessions';
