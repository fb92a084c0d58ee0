import type { RuleFunction } from '@wagewright/values';

/** What a function's rule returns. */
type ReturnKind = 'amount' | 'decision' | 'nothing';

export function returnKind(ruleFunction: RuleFunction): ReturnKind {
  if (ruleFunction === 'WageTypeValue' || ruleFunction === 'CollectorApply') return 'amount';
  const decides = /(Available|Build|Validate)$|^Payrun(Employee)?Start$/.test(ruleFunction);
  return decides ? 'decision' : 'nothing';
}
