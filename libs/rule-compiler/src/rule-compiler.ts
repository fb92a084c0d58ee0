import type { RuleSource, ScriptSource } from '@wagewright/engine';
import { refuse } from './diagnostics';

/** Raised whenever emitted code, or the runtime names that it calls, change. */
export const RULE_FORMAT = 1;

export class RuleCompiler {
  static async create(): Promise<RuleCompiler> {
    return new RuleCompiler();
  }

  compileRule(rule: RuleSource, _scripts: readonly ScriptSource[]): { code: string; sealed: boolean } {
    return refuse({ source: 'expression', line: 1, column: 1 }, `There is no front end for ${rule.language} yet`);
  }

  compileScript(script: ScriptSource, _scripts: readonly ScriptSource[]): { code: string } {
    return refuse({ source: script.name, line: 1, column: 1 }, `There is no front end for ${script.language} yet`);
  }
}
