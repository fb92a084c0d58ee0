import { PlanRunner } from '@wagewright/rule-runtime';
import { RuleCompiler } from '../rule-compiler';

export const compiler = await RuleCompiler.create();

function toRuleSource(language, code) {
  const isActions = language === 'actions';
  return {
    function: 'WageTypeValue',
    language: isActions ? 'csharp' : language,
    expression: isActions ? null : code,
    actions: isActions ? [code].flat() : [],
  };
}

/** Runs a rule that needs no payroll, and gives its amount as text. `scripts` maps names to TypeScript. */
export function amountOf(language, code, scripts = {}) {
  const sources = Object.entries(scripts).map(([name, value]) => ({
    name,
    value,
    language: 'typescript',
    functionTypes: [],
  }));
  const rule = toRuleSource(language, code);
  const plan = {
    rules: [{ ...rule, ...compiler.compileRule(rule, sources), regulationId: 1 }],
    scripts: sources.map((script) => ({ ...script, ...compiler.compileScript(script, sources), regulationId: 1 })),
  };
  const scope = { kind: 'wageType', payroll: { warn: () => {} } };
  return new PlanRunner(plan).calculate(0, scope)?.normalized().toString() ?? null;
}

/** Why a rule is refused on saving. */
export function refusalOf(language, code) {
  try {
    compiler.compileRule(toRuleSource(language, code), []);
    return 'accepted';
  } catch (error) {
    if (error.name !== 'RuleCompileError') throw error;
    return error.message;
  }
}
