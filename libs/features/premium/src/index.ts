export * from './premium.module';
export { chargeStore, policyStore, premiumEmployerStore, rateStore, stateRuleStore } from './setup/stores';
