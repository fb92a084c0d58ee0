import { FaultList } from '../diagnostics';
import type { Binder } from './binder';
import { castValue } from './casts';
import { convert } from './conversions';
import { deconstruct, isDeconstruction } from './deconstruction';
import { bindLocalFunction, declareLocalFunctions } from './local-functions';
import { describeOperand, support, type Value } from './operands';
import { bindSwitch } from './switch-statement';
import type { Syntax } from './syntax';
import { bindTry } from './try-statement';
import { bindDeclaredType } from './type-names';
import { itemTypeOf } from './types';
import { bindCondition, bindEffect, bindThrow, bindValue } from './values';

const DECLARING = /^(variable_declarator|declaration_(expression|pattern)|(tuple|recursive)_pattern)$/;

function bindVariables(binder: Binder, declaration: Syntax, isReadOnly: boolean): string {
  const declared = bindDeclaredType(binder.typeNames, declaration.part('type'));
  const assignments = declaration.children.slice(1).map((declarator) => {
    if (isDeconstruction(declarator.first))
      return `${deconstruct(binder, declarator.first, bindValue(binder, declarator.last)).code};`;
    const name = declarator.part('name');
    if (!declarator.find('=')) {
      binder.declare(name, declared ?? name.refuse('A var needs a value'), { mayBeUnset: true });
      return '';
    }
    const initial = declarator.last;
    const value = declared
      ? { type: declared, code: convert(binder, binder.expression(initial), declared, initial) }
      : bindValue(binder, initial);
    if (value.type.name === 'void') initial.refuse('This gives no value');
    return `${binder.declare(name, value.type, { isReadOnly }).code} = ${value.code};`;
  });
  return assignments.join(' ');
}

function bindBranch(binder: Binder, node: Syntax, body = binder.body): string {
  return binder.block(() => bindStatement(binder, node), body);
}

function bindLoopBody(binder: Binder, loop: Syntax): string {
  return bindBranch(binder, loop.part('body'), { ...binder.body, canBreak: true, canContinue: true });
}

function bindIf(binder: Binder, node: Syntax): string {
  const condition = bindCondition(binder, node.part('condition'));
  const consequence = bindBranch(binder, node.part('consequence'));
  const alternative = node.optional('alternative');
  return `if (${condition}) ${consequence}${alternative ? ` else ${bindBranch(binder, alternative)}` : ''}`;
}

function bindFor(binder: Binder, node: Syntax): string {
  const partsOf = (role: string): Syntax[] => node.children.filter((child) => child.role === role);
  const start = partsOf('initializer').map((part) =>
    part.type === 'variable_declaration' ? bindVariables(binder, part, false) : `${bindEffect(binder, part)};`,
  );
  const condition = partsOf('condition').map((part) => bindCondition(binder, part));
  const steps = partsOf('update').map((part) => bindEffect(binder, part));
  return `${start.join(' ')} for (; ${condition.join('')}; ${steps.join(', ')}) ${bindLoopBody(binder, node)}`;
}

/** As in C#, each item is cast to the variable's type. */
function bindLoopVariable(binder: Binder, loop: Syntax, item: Value): string {
  const left = loop.part('left');
  if (isDeconstruction(left)) return deconstruct(binder, left, item).code;
  const type = bindDeclaredType(binder.typeNames, loop.part('type')) ?? item.type;
  const code = castValue(binder, item, type) ?? convert(binder, item, type, loop.part('type'));
  return `${binder.declare(left, type, { isReadOnly: true }).code} = ${code}`;
}

function bindForEach(binder: Binder, node: Syntax): string {
  const source = node.part('right');
  const items = bindValue(binder, source);
  const itemType = itemTypeOf(items.type) ?? source.refuse(`${describeOperand(items)} has no items to go through`);
  const item = { type: itemType, code: binder.freshName() };
  const body = binder.block(() => `${bindLoopVariable(binder, node, item)}; ${bindLoopBody(binder, node)}`);
  return `for (const ${item.code} of ${support('each', items.code)}) ${body}`;
}

function bindBareStatement(binder: Binder, node: Syntax): string {
  switch (node.type) {
    case 'empty_statement':
      return '';
    case 'block':
      return binder.block(() => bindStatements(binder, node.children));
    case 'expression_statement':
      return `${bindEffect(binder, node.first)};`;
    case 'local_declaration_statement':
      if (node.find('using')) node.refuse('using is not supported');
      return bindVariables(binder, node.last, node.first.text === 'const');
    case 'return_statement':
      return node.children.length === 0
        ? binder.body.emitReturn(null, node)
        : binder.body.emitReturn(binder.expression(node.first), node.first);
    case 'throw_statement':
      if (node.children.length > 0) return `${bindThrow(binder, node)};`;
      return binder.body.rethrow ?? node.refuse('throw needs an exception, unless it is inside a catch');
    case 'local_function_statement':
      return bindLocalFunction(binder, node);
    case 'checked_statement':
      return node.find('unchecked') ? bindStatement(binder, node.first) : node.unsupported();
    case 'try_statement':
      return bindTry(binder, node);
    case 'if_statement':
      return bindIf(binder, node);
    case 'for_statement':
      return binder.block(() => bindFor(binder, node));
    case 'foreach_statement':
      return bindForEach(binder, node);
    case 'while_statement':
      return binder.block(
        () => `while (${bindCondition(binder, node.part('condition'))}) ${bindLoopBody(binder, node)}`,
      );
    case 'do_statement':
      return `do ${bindLoopBody(binder, node)} while (${bindCondition(binder, node.part('condition'))});`;
    case 'switch_statement':
      return binder.block(() => bindSwitch(binder, node), { ...binder.body, canBreak: true });
    case 'break_statement':
      return binder.body.canBreak ? 'break;' : node.refuse('break is only for loops and switches');
    case 'continue_statement':
      return binder.body.canContinue ? 'continue;' : node.refuse('continue is only for loops');
    default:
      return node.unsupported();
  }
}

export function bindStatement(binder: Binder, node: Syntax): string {
  return `${node.mark}${bindBareStatement(binder, node)}`;
}

function namesIn(statement: Syntax): Syntax[] {
  return statement.descendants().filter(({ type }) => type === 'identifier');
}

/** Goes on after a fault, to list them all, but skips what depends on a variable that could not be declared. */
export function bindStatements(binder: Binder, statements: readonly Syntax[]): string {
  declareLocalFunctions(binder, statements);
  const faults = new FaultList();
  const lostNames = new Set<string>();
  const codes = statements.map((statement) => {
    const isSkipped =
      faults.length > 0 && (binder.isExhausted || namesIn(statement).some(({ text }) => lostNames.has(text)));
    const code = isSkipped ? undefined : faults.attempt(() => bindStatement(binder, statement));
    if (code !== undefined) return code;
    const declared = statement
      .descendants()
      .filter(({ type }) => DECLARING.test(type))
      .flatMap(({ parts }) => parts);
    for (const { role, text } of declared) if (role === 'name' && !binder.scope.find(text)) lostNames.add(text);
    return '';
  });
  faults.check();
  return codes.join(' ');
}
