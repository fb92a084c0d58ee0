import { ApiError } from '@wagewright/contracts';
import type { Plan, Rule, Script } from '@wagewright/engine';
import { RULE_FORMAT, RuleCompileError } from '@wagewright/rule-compiler';
import { RULE_FAULT_STATUS } from '../rule-fault';
import { Compilation } from './compilation';

export type UncompiledRule = Omit<Rule, 'code' | 'sealed'>;

export interface UncompiledPlan extends Omit<Plan, 'ruleFormat' | 'rules' | 'scripts'> {
  readonly rules: readonly UncompiledRule[];
  readonly scripts: readonly Omit<Script, 'code'>[];
}

export function compileAt<Result>(place: string, compile: () => Result): Result {
  try {
    return compile();
  } catch (error) {
    throw error instanceof RuleCompileError ? new ApiError(RULE_FAULT_STATUS, `In ${place}, ${error.message}`) : error;
  }
}

export async function compileRules(plan: UncompiledPlan): Promise<Plan> {
  const withoutScripts = await Compilation.with([]);
  const compilations = new Map<number | null, Compilation>();
  const scripts: Script[] = [];
  for (const [regulationId, group] of Map.groupBy(plan.scripts, (script) => script.regulationId)) {
    const compilation = await Compilation.with(
      group.map(({ name, language, functionTypes, value }) => ({ name, language, functionTypes, value })),
    );
    compilations.set(regulationId, compilation);
    for (const script of compilation.scripts) {
      scripts.push({
        ...script,
        regulationId,
        code: compileAt(`script ${script.name}`, () => compilation.compileScript(script)),
      });
    }
  }
  const rules = plan.rules.map((rule) => {
    const compilation = compilations.get(rule.regulationId) ?? withoutScripts;
    return { ...rule, ...compileAt(rule.place, () => compilation.compileRule(rule)) };
  });
  return { ...plan, ruleFormat: RULE_FORMAT, rules, scripts };
}

/** A stored plan as this release runs it. One that an earlier compiler made is compiled again from its sources. */
export async function upgradePlan(content: string): Promise<string> {
  const plan = JSON.parse(content) as Plan;
  return plan.ruleFormat === RULE_FORMAT ? content : JSON.stringify(await compileRules(plan));
}
