import type { RuleFunction } from '@wagewright/values';

/** What a function's rule gives back. */
export type Answer = 'amount' | 'decision' | 'nothing';

export function answerOf(ruleFunction: RuleFunction): Answer {
  if (ruleFunction === 'WageTypeValue' || ruleFunction === 'CollectorApply') return 'amount';
  const decides = /(Available|Build|Validate)$|^Payrun(Employee)?Start$/.test(ruleFunction);
  return decides ? 'decision' : 'nothing';
}
