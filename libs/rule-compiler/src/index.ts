export { type Diagnostic, RuleCompileError } from './diagnostics';
export { RULE_FORMAT, RuleCompiler } from './rule-compiler';
export { referenceFiles } from './reference/reference-files';
