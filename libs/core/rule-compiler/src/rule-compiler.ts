import type { FieldActions, RuleSource, ScriptSource } from '@wagewright/engine';
import type { CodeUnit } from '@wagewright/rule-runtime';
import type { RuleFunction } from '@wagewright/values';
import { compileActions, compileFieldActions } from './actions/compile-actions';
import { checkedText } from './checked-text';
import { compileCSharp } from './csharp/compile-csharp';
import { CSharpParser } from './csharp/parser';
import type { TypeNames } from './csharp/type-names';
import type { Diagnostic } from './diagnostics';
import type { ActionInfo } from './listing/action-info';
import { csharpActions, typeScriptActions } from './listing/script-actions';
import { CSharpScripts } from './scripts/csharp-scripts';
import { type RuleMethod, ruleMethodsIn } from './scripts/rule-methods';
import { compileTypeScriptRule, compileTypeScriptScript } from './typescript/compile-typescript';

/** Raised whenever emitted code, or the runtime names that it calls, change. */
export const RULE_FORMAT = 3;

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
  private static sharedInstance: Promise<RuleCompiler> | undefined;
  private readonly csharpScripts: CSharpScripts;

  private constructor(private readonly parser: CSharpParser) {
    this.csharpScripts = new CSharpScripts(parser);
  }

  /** The instance that the process shares. It keeps nothing of one regulation for another. */
  static shared(): Promise<RuleCompiler> {
    return (RuleCompiler.sharedInstance ??= RuleCompiler.create());
  }

  static async create(): Promise<RuleCompiler> {
    return new RuleCompiler(await CSharpParser.create());
  }

  compileRule(rule: RuleSource, scripts: readonly ScriptSource[]): { code: string; sealed: boolean } {
    const units: CodeUnit[] = [];
    const typeNames = (): TypeNames => this.csharpScripts.namesFor(rule.function, scripts);
    for (const fieldActions of rule.fieldActions ?? []) {
      const { javaScript } = compileFieldActions(this.parser, rule.function, fieldActions, typeNames(), scripts);
      units.push({ source: 'actions', javaScript });
    }
    if (rule.actions.length > 0) {
      units.push({ source: 'actions', javaScript: compileActions(this.parser, rule, typeNames(), scripts) });
    }
    if (rule.expression?.trim()) {
      const text = checkedText('expression', rule.expression);
      const javaScript =
        rule.language === 'typescript'
          ? compileTypeScriptRule(rule.function, text, scripts)
          : compileCSharp(this.parser, rule.function, text, typeNames());
      units.push({ source: 'expression', javaScript });
    }
    return { code: JSON.stringify(units), sealed: isSealed(rule.expression ?? '') };
  }

  /** Why some of a field's actions are left out. */
  skippedFieldActions(
    ruleFunction: RuleFunction,
    fieldActions: FieldActions,
    scripts: readonly ScriptSource[],
  ): Diagnostic[] {
    if (fieldActions.actions.length === 0) return [];
    return compileFieldActions(
      this.parser,
      ruleFunction,
      fieldActions,
      this.csharpScripts.namesFor(ruleFunction, scripts),
      scripts,
    ).skipped;
  }

  compileScript(script: ScriptSource, scripts: readonly ScriptSource[]): { code: string } {
    const others = scripts.filter(({ name }) => name !== script.name);
    const javaScript =
      script.language === 'typescript'
        ? compileTypeScriptScript(checkedText(script.name, script.value), others)
        : this.csharpScripts.compile(script, others);
    const units: CodeUnit[] = javaScript === null ? [] : [{ source: script.name, javaScript }];
    return { code: JSON.stringify(units) };
  }

  /** The custom actions that a script describes: in C# by attributes, in TypeScript by exporting functions. */
  actionsOf(script: ScriptSource): ActionInfo[] {
    return script.language === 'typescript'
      ? typeScriptActions(script)
      : csharpActions(this.csharpScripts.syntaxTree(script));
  }

  /** The methods of a C# file that are marked as rules. The file is read, and not compiled. */
  ruleMethodsIn(fileText: string): RuleMethod[] {
    return ruleMethodsIn(this.parser.parseScript(checkedText('expression', fileText)), fileText);
  }
}
