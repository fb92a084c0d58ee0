import { Script } from 'node:vm';
import { PlanRunner } from '@wagewright/rule-runtime';
import { compiler } from './run-rule';

/** `scripts` is one C# text, or maps names to C# or to the properties of a script. */
export function toScriptSources(scripts) {
  return Object.entries(typeof scripts === 'string' ? { Shared: scripts } : scripts).map(([name, script]) => ({
    name,
    language: 'csharp',
    functionTypes: [],
    ...(typeof script === 'string' ? { value: script } : script),
  }));
}

/** A rule is C#, a list of actions, or the properties of a rule. */
function toRule(rule, index) {
  const own = typeof rule === 'string' ? { expression: rule } : Array.isArray(rule) ? { actions: rule } : rule;
  const defaults = { function: 'WageTypeValue', language: 'csharp', expression: null, actions: [] };
  return { ...defaults, regulationId: 1, place: `wage type ${index + 1}`, ...own };
}

export function createRunner(scripts, ...rules) {
  const sources = toScriptSources(scripts);
  return new PlanRunner({
    scripts: sources.map((script) => ({ ...script, ...compiler.compileScript(script, sources), regulationId: 1 })),
    rules: rules.map(toRule).map((rule) => ({ ...rule, ...compiler.compileRule(rule, sources) })),
  });
}

export function calculate(runner, ruleId = 0, payroll = {}) {
  const scope = { kind: 'wageType', payroll: { warn: () => {}, ...payroll } };
  return runner.calculate(ruleId, scope)?.normalized().toString() ?? null;
}

export function amountWith(scripts, rule, payroll = {}) {
  return calculate(createRunner(scripts, rule), 0, payroll);
}

/** Why the scripts, or else the rule, are refused on saving. */
export function refusalWith(scripts, rule = '1') {
  try {
    createRunner(scripts, rule);
    // Parsing the JavaScript shows that it is well formed.
    const sources = toScriptSources(scripts);
    const units = sources.flatMap((script) => JSON.parse(compiler.compileScript(script, sources).code));
    for (const { javaScript } of units) new Script(javaScript);
    return 'accepted';
  } catch (error) {
    if (error.name !== 'RuleCompileError') throw error;
    return error.message;
  }
}

/** A script that adds members to a function class. */
export function partial(members, className = 'WageTypeValueFunction') {
  return `namespace PayrollEngine.Client.Scripting.Function;\npublic partial class ${className} {\n${members}\n}`;
}
