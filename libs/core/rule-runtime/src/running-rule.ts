import type { RuleScope, WarningCode } from '@wagewright/engine';
import type { RuleScripts } from './scripts/rule-scripts';

interface RunningRule {
  scope: RuleScope | null;
  /** A function, since most rules use no scripts and should not pay for linking them. */
  findScripts: (() => RuleScripts) | null;
}

/** The call in progress, for code that has no function object at hand, such as operators. */
export const runningRule: RunningRule = { scope: null, findScripts: null };

export function warn(code: WarningCode, message: string): void {
  runningRule.scope?.payroll.warn(code, message);
}

export function runningScripts(): RuleScripts {
  if (!runningRule.findScripts) throw new Error('No rule is running');
  return runningRule.findScripts();
}
