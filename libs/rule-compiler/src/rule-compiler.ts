import type { RuleSource, ScriptSource } from '@wagewright/engine';
import type { CodeUnit } from '@wagewright/rule-runtime';
import { compileActions } from './actions/compile-actions';
import { compileCSharp } from './csharp/compile-csharp';
import { CSharpParser } from './csharp/parser';
import { refuse } from './diagnostics';
import { MAX_SOURCE_LENGTH } from './limits';
import { MappedText } from './mapped-text';
import { compileTypeScriptRule, compileTypeScriptScript } from './typescript/compile-typescript';

/** Raised whenever emitted code, or the runtime names that it calls, change. */
export const RULE_FORMAT = 1;

function checkedText(source: string, text: string): MappedText {
  if (text.length > MAX_SOURCE_LENGTH) {
    refuse({ source, line: 1, column: 1 }, `The code is longer than ${MAX_SOURCE_LENGTH} characters`);
  }
  const mapped = MappedText.of(source, text);
  if (text.includes('\0')) refuse(mapped.placeOf(text.indexOf('\0')), 'The code holds a NUL character');
  return mapped;
}

/** Only the first block comment can seal a rule. */
function isSealed(expression: string): boolean {
  const start = expression.indexOf('/*');
  const end = expression.indexOf('*/', start + 2);
  if (start < 0 || end < 0) return false;
  const tags = expression.slice(start + 2, end).split(',');
  return tags.some((tag) => tag.trim() === '#sealed');
}

/** Turns rules in any of the three notations into JavaScript for the sandbox. */
export class RuleCompiler {
  private constructor(private readonly parser: CSharpParser) {}

  static async create(): Promise<RuleCompiler> {
    return new RuleCompiler(await CSharpParser.create());
  }

  compileRule(rule: RuleSource, scripts: readonly ScriptSource[]): { code: string; sealed: boolean } {
    const units: CodeUnit[] = [];
    if (rule.actions.length > 0) {
      units.push({ source: 'actions', javaScript: compileActions(this.parser, rule.function, rule.actions) });
    }
    if (rule.expression?.trim()) {
      const text = checkedText('expression', rule.expression);
      const javaScript =
        rule.language === 'typescript'
          ? compileTypeScriptRule(rule.function, text, scripts)
          : compileCSharp(this.parser, rule.function, text);
      units.push({ source: 'expression', javaScript });
    }
    return { code: JSON.stringify(units), sealed: isSealed(rule.expression ?? '') };
  }

  compileScript(script: ScriptSource, scripts: readonly ScriptSource[]): { code: string } {
    const text = checkedText(script.name, script.value);
    if (script.language !== 'typescript') {
      refuse(
        text.placeOf(0),
        'Script objects in C# are not supported. Write shared code in TypeScript, and set "language": "typescript"',
      );
    }
    const others = scripts.filter(({ name }) => name !== script.name);
    const unit: CodeUnit = { source: script.name, javaScript: compileTypeScriptScript(text, others) };
    return { code: JSON.stringify([unit]) };
  }
}
