export { announce } from './outbox';
export { addressProblemOf } from './receivers';
export * from './rule-calls';
export { webhookStore } from './stores';
export * from './webhooks.module';
