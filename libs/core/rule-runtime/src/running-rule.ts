import type { RuleScope, WarningCode } from '@wagewright/engine';

/** The call in progress, for code that has no function object at hand, such as operators. */
export const runningRule: { scope: RuleScope | null } = { scope: null };

export function warn(code: WarningCode, message: string): void {
  runningRule.scope?.payroll.warn(code, message);
}
