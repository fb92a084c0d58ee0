import type { RuleScripts } from './rule-scripts';

/** Finds the scripts of the running rule. It is a function, since most rules use none and should not pay for linking. */
export const scriptFinder: { find: (() => RuleScripts) | null } = { find: null };

export function runningScripts(): RuleScripts {
  if (!scriptFinder.find) throw new Error('No rule is running');
  return scriptFinder.find();
}
