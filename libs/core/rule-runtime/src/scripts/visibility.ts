import type { ScriptSource } from '@wagewright/engine';
import { type FunctionType, type RuleFunction, ruleFunctions } from '@wagewright/values';

const GROUPS: Partial<Record<FunctionType, RegExp>> = {
  CaseChange: /^Case(Build|Validate)/,
  Case: /^Case(?!Relation)/,
  PayrunBase: /^Payrun/,
  Payrun: /^(Payrun|Collector|WageType)/,
  Payroll: /^(?!Report)/,
  All: /^/,
};

function covers(group: FunctionType, ruleFunction: RuleFunction): boolean {
  return GROUPS[group]?.test(ruleFunction) ?? ruleFunction.startsWith(group);
}

/** The functions of a group, or the function itself. */
export function functionsOf(functionType: FunctionType): RuleFunction[] {
  return ruleFunctions.filter((ruleFunction) => covers(functionType, ruleFunction));
}

/** Whether the script is for this function, or for any function of this group. A script that names none is for all. */
export function scriptServes(script: Pick<ScriptSource, 'functionTypes'>, functionType: FunctionType): boolean {
  const isServed = (ruleFunction: RuleFunction): boolean =>
    script.functionTypes.some((group) => covers(group, ruleFunction));
  return script.functionTypes.length === 0 || functionsOf(functionType).some(isServed);
}
