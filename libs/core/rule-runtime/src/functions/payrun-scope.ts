import type { RuleScope } from '@wagewright/engine';

export type InPayrun = Extract<RuleScope, { payrun: unknown }>;
