import type { FieldActions, RuleSource, ScriptSource } from '@wagewright/engine';
import { scriptServes } from '@wagewright/rule-runtime';
import type { RuleFunction } from '@wagewright/values';
import { returnKind } from '../answers';
import type { Binder } from '../csharp/binder';
import { binderFor } from '../csharp/compile-csharp';
import { isValue } from '../csharp/operands';
import type { CSharpParser } from '../csharp/parser';
import type { Syntax } from '../csharp/syntax';
import type { TypeNames } from '../csharp/type-names';
import { bindCondition, bindValue } from '../csharp/values';
import { type Diagnostic, refuse, RuleCompileError } from '../diagnostics';
import { lineMark, stringLiteral } from '../emitted-code';
import { MAX_ACTIONS, MAX_SOURCE_LENGTH } from '../limits';
import { MappedText } from '../mapped-text';
import { translateOlderLine } from '../older-actions/older-translation';
import { ActionLine, FIELDS_VARIABLE } from './action-line';
import { callExported } from './exported-calls';

function executableLines(actions: readonly string[]): MappedText[] {
  if (actions.length > MAX_ACTIONS || actions.join('').length > MAX_SOURCE_LENGTH) {
    const limits = `${MAX_ACTIONS} actions and ${MAX_SOURCE_LENGTH} characters`;
    refuse({ source: 'actions', line: 1, column: 1 }, `A list may have at most ${limits}`);
  }
  return actions
    .map(
      (text, index) => new MappedText(text, (offset) => ({ source: 'actions', line: index + 1, column: offset + 1 })),
    )
    .filter(({ text }) => text.trim() !== '' && !text.trimStart().startsWith('#'));
}

function attempt(compile: () => string): string | RuleCompileError {
  try {
    return compile();
  } catch (error) {
    if (error instanceof RuleCompileError) return error;
    throw error;
  }
}

class ActionsCompiler {
  readonly binder: Binder;
  private words: ReadonlySet<string> | null = null;

  constructor(
    private readonly parser: CSharpParser,
    private readonly ruleFunction: RuleFunction,
    typeNames: TypeNames,
    private readonly scripts: readonly ScriptSource[],
  ) {
    const exporting = scripts.filter(
      (script) => script.language === 'typescript' && scriptServes(script, ruleFunction),
    );
    this.binder = binderFor(ruleFunction, 'actions', typeNames);
    this.binder.callExported = (name, given) => callExported(this.binder, exporting, name, given);
  }

  /** Enough to tell a script's method from the API's own; the binder checks the call. */
  private get scriptWords(): ReadonlySet<string> {
    return (this.words ??= new Set(this.scripts.flatMap(({ value }) => value.match(/\w+/g) ?? [])));
  }

  private compileLine(source: MappedText, isLast: boolean): string {
    const { binder } = this;
    const line = new ActionLine(source, this.ruleFunction);
    const givesAmount = returnKind(this.ruleFunction) === 'amount';
    const fields = this.readFields(line, source);
    const condition = line.condition && bindCondition(binder, this.parser.parseExpression(line.condition));
    const [onTrue, onFalse = ''] = line.branches.map((branch) => this.compileBranch(branch, isLast && givesAmount));
    if (condition === null) return `${fields}${onTrue}`;
    if (onTrue !== undefined) return `${fields}if (${condition}) { ${onTrue} } else { ${onFalse} }`;
    return `${fields}if (!${condition}) return ${givesAmount ? binder.decimal('0') : 'false'};`;
  }

  /** The case's own lists may hold either form. A line of neither is reported as one of today's. */
  compileEither(source: MappedText, isLast: boolean): string {
    const { binder } = this;
    const current = attempt(() => binder.block(() => this.compileLine(source, isLast)));
    if (typeof current === 'string') return current;
    const mayBeOlder = this.ruleFunction.startsWith('Case') && !source.text.includes('^');
    const older = mayBeOlder ? attempt(() => this.compileOlderLine(source, null)) : current;
    if (typeof older === 'string') return older;
    throw /^\s*[\w.]+\(\s*[#@$]/.test(source.text) ? older : current;
  }

  compileOlderLine(source: MappedText, field: string | null): string {
    const { binder } = this;
    const isCustom = (name: string): boolean => this.scriptWords.has(name);
    const statements = this.parser.parseRule(translateOlderLine(source, this.ruleFunction, field, isCustom));
    return binder.block(() => binder.statements([statements].flat()));
  }

  private readFields({ fields }: ActionLine, source: MappedText): string {
    if (fields.length === 0) return '';
    const parse = (text: string): Syntax => this.parser.parseExpression(new MappedText(text, () => source.placeOf(0)));
    const values = bindValue(this.binder, parse(`GetCaseValues("${fields.join('", "')}")`));
    return `${this.binder.declare(parse(FIELDS_VARIABLE), values.type).code} = ${values.code}; `;
  }

  private compileBranch(source: MappedText, isValueLine: boolean): string {
    const node = this.parser.parseExpression(source);
    const operand = this.binder.expression(node);
    if (isValueLine && !(isValue(operand) && operand.type.name === 'void'))
      return this.binder.body.emitReturn(operand, node);
    if (isValue(operand) && /^(invocation|assignment)_expression$/.test(node.type)) return `${operand.code};`;
    return node.refuse('This value is not used. Only the last line gives the value, and a check needs ? before it');
  }
}

export function compileActions(
  parser: CSharpParser,
  rule: RuleSource,
  typeNames: TypeNames,
  scripts: readonly ScriptSource[],
): string {
  const compiler = new ActionsCompiler(parser, rule.function, typeNames, scripts);
  const lines = executableLines(rule.actions);
  const blocks = lines.map(
    (line, index) => lineMark(line.placeOf(0).line) + compiler.compileEither(line, index === lines.length - 1),
  );
  return compiler.binder.finish(blocks.join(' '));
}

/** Payroll Engine no longer reads these lists, so files hold outdated lines. Those are left out, and do not fail the rule. */
export function compileFieldActions(
  parser: CSharpParser,
  ruleFunction: RuleFunction,
  { field, actions }: FieldActions,
  typeNames: TypeNames,
  scripts: readonly ScriptSource[],
): { javaScript: string; skipped: Diagnostic[] } {
  const compiler = new ActionsCompiler(parser, ruleFunction, typeNames, scripts);
  const skipped: Diagnostic[] = [];
  const blocks = executableLines(actions).map((source) => {
    const { line } = source.placeOf(0);
    const block = attempt(() => compiler.compileOlderLine(source, field));
    if (typeof block === 'string') return lineMark(line) + block;
    skipped.push(...block.diagnostics);
    return `library.OlderActions.skipped(${stringLiteral(`action ${line} of field ${field} is left out, since it is not supported.`)});`;
  });
  return { javaScript: compiler.binder.finish(blocks.join(' ')), skipped };
}
