export { announce } from './outbox';
export { addressProblemOf } from './receivers';
export * from './rule-calls';
export { webhookMessageStore, webhookStore } from './stores';
export * from './webhooks.module';
