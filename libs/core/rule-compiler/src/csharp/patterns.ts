import type { Binder } from './binder';
import { deconstruct, isDeconstruction, deconstructedParts } from './deconstruction';
import { bindProperty } from './members';
import { isNullLiteral, isValue, type Value } from './operands';
import { binaryOperation } from './operators';
import type { Syntax } from './syntax';
import { bindDeclaredType, bindType, findType } from './type-names';
import { typeTest } from './type-tests';
import { BOOL, isValueType, withoutNull } from './types';
import { bindCondition, bindValue } from './values';

function bindComparison(binder: Binder, subject: Value, operator: string, node: Syntax): string {
  const constant = binder.expression(node);
  if (isNullLiteral(constant)) return binaryOperation(binder, operator, subject, constant, node).code;
  const isPlain = isValueType(subject.type) || subject.type.name === 'string';
  if (isPlain || !isValue(constant)) return binaryOperation(binder, operator, subject, constant, node).code;
  const { test, narrowed } = typeTest(binder, subject, constant.type, node);
  return `(${test} && ${binaryOperation(binder, operator, narrowed, constant, node).code})`;
}

function bindDeclaration(binder: Binder, subject: Value, node: Syntax): string {
  if (isDeconstruction(node.last)) return `(${deconstruct(binder, node.last, subject).code}, true)`;
  const type = bindDeclaredType(binder.typeNames, node.part('type'));
  const { test, narrowed } = type ? typeTest(binder, subject, type, node) : { test: 'true', narrowed: subject };
  const variable = binder.declare(node.last, narrowed.type, { mayBeUnset: true });
  return `(${test} && (${variable.code} = ${narrowed.code}, true))`;
}

/** Each pattern is tried on its own value, which is read once. */
function bindEach(binder: Binder, pairs: readonly (readonly [Value, Syntax])[]): string[] {
  return pairs.map(([{ type, code }, pattern]) =>
    binder.withValues([code], (name) => bindPattern(binder, { type, code: name }, pattern)),
  );
}

function bindPositions(binder: Binder, subject: Value, list: Syntax): string[] {
  const parts = deconstructedParts(binder, subject, list.children.length, list);
  return bindEach(
    binder,
    parts.map((part, index) => [part, list.children[index]?.last ?? list]),
  );
}

/** In `{ Period.Start: null }`, a null on the way does not match. */
function bindPropertyPath(binder: Binder, holder: Value, names: readonly Syntax[], pattern: Syntax): string {
  const [name, ...others] = names;
  if (!name) return bindPattern(binder, holder, pattern);
  const present = { type: withoutNull(holder.type), code: holder.code };
  const { type, code } = bindProperty(binder, { type: present.type, value: present }, name);
  const test = binder.withValues([code], (value) => bindPropertyPath(binder, { type, code: value }, others, pattern));
  return `(${holder.code} !== null && ${test})`;
}

/** `Type (1, 2) { Name: pattern } variable`, of which each part may be left out. */
function bindRecursive(binder: Binder, subject: Value, node: Syntax): string {
  const written = node.optional('type');
  const { test, narrowed } = typeTest(
    binder,
    subject,
    written ? bindType(binder.typeNames, written) : withoutNull(subject.type),
    node,
  );
  const [positions, name] = [node.find('positional_pattern_clause'), node.optional('name')];
  const properties = node.find('property_pattern_clause')?.children ?? [];
  const tests = [
    test,
    ...(positions ? bindPositions(binder, narrowed, positions) : []),
    ...properties.map(({ first, last }) =>
      bindPropertyPath(
        binder,
        narrowed,
        first.descendants().filter(({ type }) => type === 'identifier'),
        last,
      ),
    ),
  ];
  if (name) tests.push(`(${binder.declare(name, narrowed.type, { mayBeUnset: true }).code} = ${narrowed.code}, true)`);
  return `(${tests.join(' && ')})`;
}

/** After `is decimal and`, the subject is a decimal. */
function narrowedBy(binder: Binder, subject: Value, pattern: Syntax): Value {
  if (pattern.type === 'parenthesized_pattern') return narrowedBy(binder, subject, pattern.first);
  if (pattern.type === 'and_pattern')
    return narrowedBy(binder, narrowedBy(binder, subject, pattern.first), pattern.last);
  const written = pattern.type === 'constant_pattern' ? pattern.first : pattern.optional('type');
  const type = written && findType(binder.typeNames, written);
  return type ? typeTest(binder, subject, type, pattern).narrowed : subject;
}

/** The grammar reads `(1, _)` and `Range(0, _)` as expressions. */
function bindConstant(binder: Binder, subject: Value, node: Syntax): string {
  if (node.text === '_') return 'true';
  if (node.type === 'parenthesized_expression') return bindConstant(binder, subject, node.first);
  const type = findType(binder.typeNames, node);
  if (type) return typeTest(binder, subject, type, node).test;
  const isNamed = node.type === 'invocation_expression' && node.first.text !== 'nameof';
  if (!isNamed && node.type !== 'tuple_expression') return bindComparison(binder, subject, '==', node);
  const { test, narrowed } = typeTest(
    binder,
    subject,
    isNamed ? bindType(binder.typeNames, node.first) : withoutNull(subject.type),
    node,
  );
  return `(${[test, ...bindPositions(binder, narrowed, isNamed ? node.last : node)].join(' && ')})`;
}

function bindPattern(binder: Binder, subject: Value, node: Syntax): string {
  const bind = (part: Syntax): string => bindPattern(binder, subject, part);
  switch (node.type) {
    case 'discard':
      return 'true';
    case 'parenthesized_pattern':
      return bind(node.first);
    case 'negated_pattern':
      return `(!${bind(node.first)})`;
    case 'and_pattern':
      return `(${bind(node.first)} && ${bindPattern(binder, narrowedBy(binder, subject, node.first), node.last)})`;
    case 'or_pattern':
      return `(${bind(node.first)} || ${bind(node.last)})`;
    case 'relational_pattern':
      return bindComparison(binder, subject, node.parts[0]?.type ?? '', node.first);
    case 'declaration_pattern':
      return bindDeclaration(binder, subject, node);
    case 'type_pattern':
      return typeTest(binder, subject, bindType(binder.typeNames, node.first), node).test;
    case 'recursive_pattern':
      return bindRecursive(binder, subject, node);
    case 'constant_pattern':
      return bindConstant(binder, subject, node.first);
    default:
      return bindConstant(binder, subject, node);
  }
}

/** The pattern of a `case` or an arm, with its `when`. */
export function bindGuardedPattern(binder: Binder, subject: Value, holder: Syntax): string {
  const test = bindPattern(binder, subject, holder.first);
  const guard = holder.find('when_clause');
  return guard ? `(${test} && ${bindCondition(binder, guard.first)})` : test;
}

export function bindIs(binder: Binder, node: Syntax): Value {
  const { type, code } = bindValue(binder, node.first);
  return {
    type: BOOL,
    code: binder.withValues([code], (name) => bindPattern(binder, { type, code: name }, node.last)),
  };
}
