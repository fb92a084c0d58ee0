import type { Plan } from '@wagewright/engine';
import type { SandboxError } from '@wagewright/sandbox';

/** Says which rule the sandbox had to stop, and why. */
export function describeStoppedRule(error: SandboxError, plan: Plan): string {
  const rule = error.ruleId === null ? undefined : plan.rules[error.ruleId];
  const culprit = rule ? `The ${rule.function} function of ${rule.place}` : 'The calculation';
  return `${culprit} was stopped: ${error.message}`;
}
