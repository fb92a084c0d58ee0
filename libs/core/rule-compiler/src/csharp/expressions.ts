import { TYPE_TOO_LARGE } from '../limits';
import { bindAccess } from './accesses';
import { bindAssignment, bindIncrement } from './assignments';
import type { Binder } from './binder';
import { bindAs, bindCast } from './casts';
import { bindConditional, bindSwitchExpression, coalesce } from './choices';
import { bindArray, bindCollection } from './collections';
import { bindAnonymousObject, bindTuple } from './composites';
import { bindNew, bindTargetTypedNew, bindWith } from './creation';
import { bindInterpolation } from './interpolation';
import { bindLambda } from './lambdas';
import { bindInteger, bindReal, bindText, defaultLiteral, emitDefault, intLiteral, nullLiteral } from './literals';
import { bindThis } from './members';
import { isValue, type Operand, type Value } from './operands';
import { binaryOperation, unaryOperation } from './operators';
import { bindIs } from './patterns';
import type { Syntax } from './syntax';
import { bindType } from './type-names';
import { BOOL, isTooLarge, named } from './types';
import { bindThrow, bindValue } from './values';

function bindBinary(binder: Binder, node: Syntax): Value {
  const operator = node.part('operator');
  if (operator.type === '??')
    return coalesce(binder, bindValue(binder, node.first), bindExpression(binder, node.last), operator);
  const left = bindExpression(binder, node.first);
  return binaryOperation(binder, operator.type, left, bindExpression(binder, node.last), operator);
}

function bindUnary(binder: Binder, node: Syntax): Operand {
  const operator = node.parts.find(({ isToken }) => isToken)?.type ?? '';
  if (operator === '++' || operator === '--') return bindIncrement(binder, node, operator === '++' ? '+' : '-');
  // Without its sign this number is a long.
  if (operator === '-' && node.first.text === '2147483648') return intLiteral('-2147483648');
  if (node.type === 'postfix_unary_expression') return bindExpression(binder, node.first);
  return unaryOperation(binder, operator, bindValue(binder, node.first), node);
}

function bindDefault(binder: Binder, node: Syntax): Operand {
  const written = node.optional('type');
  return written
    ? { type: bindType(binder.typeNames, written), code: emitDefault(binder, bindType(binder.typeNames, written)) }
    : defaultLiteral(binder);
}

export function bindExpression(binder: Binder, node: Syntax): Operand {
  binder.step(node);
  switch (node.type) {
    case 'null_literal':
      return nullLiteral;
    case 'boolean_literal':
      return { type: BOOL, code: node.text };
    case 'integer_literal':
      return bindInteger(node);
    case 'real_literal':
      return bindReal(binder, node);
    case 'string_literal':
    case 'verbatim_string_literal':
    case 'character_literal':
      return bindText(node);
    case 'interpolated_string_expression':
      return bindInterpolation(binder, node);
    case 'default_expression':
      return bindDefault(binder, node);
    case 'typeof_expression':
      return {
        type: named('Type'),
        code: `(new library.Type(${binder.typeArgument(bindType(binder.typeNames, node.first))}))`,
      };
    case 'this':
    case 'base':
      return bindThis(binder, node);
    case 'parenthesized_expression':
      return bindExpression(binder, node.first);
    case 'identifier':
    case 'generic_name':
    case 'qualified_name':
    case 'member_access_expression':
    case 'conditional_access_expression':
    case 'element_access_expression':
    case 'invocation_expression': {
      const value = bindAccess(binder, node);
      return isValue(value) && isTooLarge(value.type) ? node.refuse(TYPE_TOO_LARGE) : value;
    }
    case 'tuple_expression':
      return bindTuple(binder, node);
    case 'anonymous_object_creation_expression':
      return bindAnonymousObject(binder, node);
    case 'with_expression':
      return bindWith(binder, node);
    case 'checked_expression':
      return node.find('unchecked') ? bindExpression(binder, node.first) : node.unsupported();
    case 'binary_expression':
      return bindBinary(binder, node);
    case 'prefix_unary_expression':
    case 'postfix_unary_expression':
      return bindUnary(binder, node);
    case 'assignment_expression':
      return bindAssignment(binder, node);
    case 'conditional_expression':
      return bindConditional(binder, node);
    case 'switch_expression':
      return bindSwitchExpression(binder, node);
    case 'cast_expression':
      return bindCast(binder, node);
    case 'as_expression':
      return bindAs(binder, node);
    case 'is_expression':
    case 'is_pattern_expression':
      return bindIs(binder, node);
    case 'lambda_expression':
      return bindLambda(binder, node);
    case 'object_creation_expression':
      return bindNew(binder, node);
    case 'implicit_object_creation_expression':
      return bindTargetTypedNew(binder, node);
    case 'array_creation_expression':
    case 'implicit_array_creation_expression':
      return bindArray(binder, node);
    // The grammar takes `[1, 2]` for the second of these.
    case 'collection_expression':
    case 'element_binding_expression':
    case 'initializer_expression':
      return bindCollection(binder, node);
    case 'throw_expression': {
      const code = bindThrow(binder, node);
      return { description: 'throw', convertTo: () => ({ cost: 0, emit: () => code }) };
    }
    default:
      return node.unsupported();
  }
}
