import type { Binder } from './binder';
import { boxed, distanceToBase } from './conversions';
import { bindCondition, bindExpression, bindValue } from './expressions';
import { describeOperand, isNullLiteral, isValue, support, type Value } from './operands';
import { binaryOperation } from './operators';
import type { Syntax } from './syntax';
import { bindDeclaredType, bindType, findType } from './type-names';
import { BOOL, isValueType, type Type, typeText, withoutNull } from './types';

/** The subject's code must be a plain name, since it is used more than once. */
export function typeTest(binder: Binder, subject: Value, type: Type, node: Syntax): { test: string; narrowed: Value } {
  const { code } = subject;
  const known = withoutNull(subject.type);
  const narrowed = { type, code };
  if (type.name === 'object') return { test: `(${code} !== null)`, narrowed: { type, code: boxed(binder, subject) } };
  if (distanceToBase(known, type) >= 0) return { test: `(${code} !== null)`, narrowed };
  const isOpen = known.name === 'object' || known.variable !== undefined || type.variable !== undefined;
  if (!isOpen && distanceToBase(type, known) < 0) {
    node.refuse(`${describeOperand(subject)} can never be ${typeText(type)}`);
  }
  if (type.arguments.length > 0) node.refuse('Tests for generic types are not supported');
  const typeArgument = binder.typeArgument(type);
  return {
    test: support('isOfType', typeArgument, boxed(binder, subject)),
    narrowed: { type, code: support('unbox', typeArgument, boxed(binder, subject)) },
  };
}

function bindComparison(binder: Binder, subject: Value, operator: string, node: Syntax): string {
  const constant = bindExpression(binder, node);
  if (isNullLiteral(constant)) return binaryOperation(binder, operator, subject, constant, node).code;
  const isPlain = isValueType(subject.type) || subject.type.name === 'string';
  if (isPlain || !isValue(constant)) return binaryOperation(binder, operator, subject, constant, node).code;
  const { test, narrowed } = typeTest(binder, subject, constant.type, node);
  return `(${test} && ${binaryOperation(binder, operator, narrowed, constant, node).code})`;
}

function bindDeclaration(binder: Binder, subject: Value, node: Syntax): string {
  const type = bindDeclaredType(binder.typeNames, node.part('type'));
  const { test, narrowed } = type ? typeTest(binder, subject, type, node) : { test: 'true', narrowed: subject };
  const variable = binder.declare(node.last, narrowed.type, { mayBeUnset: true });
  return `(${test} && (${variable.code} = ${narrowed.code}, true))`;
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
      return `(${bind(node.first)} && ${bind(node.last)})`;
    case 'or_pattern':
      return `(${bind(node.first)} || ${bind(node.last)})`;
    case 'relational_pattern':
      return bindComparison(binder, subject, node.parts[0]?.type ?? '', node.first);
    case 'declaration_pattern':
      return bindDeclaration(binder, subject, node);
    case 'type_pattern':
      return typeTest(binder, subject, bindType(binder.typeNames, node.first), node).test;
    case 'constant_pattern': {
      const type = findType(binder.typeNames, node.first);
      return type ? typeTest(binder, subject, type, node).test : bindComparison(binder, subject, '==', node.first);
    }
    default:
      return typeTest(binder, subject, findType(binder.typeNames, node) ?? node.unsupported(), node).test;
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
