export { type Diagnostic, RuleCompileError } from './diagnostics';
export { scriptServes } from '@wagewright/rule-runtime';
export type { ActionInfo } from './listing/action-info';
export { systemActionProperties, systemActions } from './listing/system-actions';
export { RULE_FORMAT, RuleCompiler } from './rule-compiler';
export { referenceFiles } from './reference/reference-files';
export { type CompiledRule, RuleCheck, scriptSourcesOf } from './rule-check';
export * from './rule-slots';
export { checkExchanges, type ExchangeCheck } from './exchange-check';
