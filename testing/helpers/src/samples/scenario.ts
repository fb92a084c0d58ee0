import { company } from './company';

/** A wage type from a short form: C# as text, actions as a list, or its properties. */
function wageTypeOf([name, rule], index) {
  const properties =
    typeof rule === 'string' ? { valueExpression: rule } : Array.isArray(rule) ? { valueActions: rule } : rule;
  return { wageTypeNumber: index + 1, name, language: 'csharp', ...properties };
}

/** A sample company whose wage types are given by name, and numbered from 1. */
export function openScenario(platform, rules, parts = {}) {
  return platform.openTenant(company({ wageTypes: Object.entries(rules).map(wageTypeOf), ...parts }));
}

/** For a job of a month that knows what was entered before the 25th of it. */
export function on25th(month, choices = {}) {
  return [month, { evaluationDate: `${month}-25`, ...choices }];
}
