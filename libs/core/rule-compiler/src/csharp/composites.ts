import { stringLiteral } from '../emitted-code';
import { TYPE_TOO_LARGE } from '../limits';
import type { Binder } from './binder';
import { anonymousType, tupleType } from './composite-types';
import { findItemsConversion } from './conversions';
import { describeOperand, isValue, type Operand, support, type Value } from './operands';
import { Syntax } from './syntax';
import { emitTuple } from './tuples';
import { identifierName } from './type-names';
import { isTooLarge, withoutNull } from './types';
import { bindValue } from './values';

/** The name that an item takes from a variable or property. */
function impliedName(value: Syntax): string | null {
  if (value.type === 'identifier') return identifierName(value);
  if (value.type === 'member_access_expression') return identifierName(value.last);
  const isMember = value.type === 'conditional_access_expression' && value.last.type === 'member_binding_expression';
  return isMember ? identifierName(value.last.last) : null;
}

export function bindTuple(binder: Binder, node: Syntax): Operand {
  const items = node.children.map((argument) => binder.expression(argument.last));
  if (!items.every(isValue)) {
    return {
      description: `(${items.map(describeOperand).join(', ')})`,
      convertTo: (type) => findItemsConversion(binder, items, withoutNull(type)),
    };
  }
  if (items.some(({ type }) => type.name === 'void')) node.refuse('An item of this tuple gives no value');
  const names = node.children.map((argument) => impliedName(argument.optional('name') ?? argument.last));
  const type = tupleType(
    items.map((item) => item.type),
    names,
  );
  if (isTooLarge(type)) node.refuse(TYPE_TOO_LARGE);
  return {
    type,
    code: emitTuple(
      binder,
      type,
      items.map(({ code }) => code),
    ),
  };
}

export function bindAnonymousObject(binder: Binder, node: Syntax): Value {
  const names: string[] = [];
  const items: Value[] = [];
  for (const [index, part] of node.parts.entries()) {
    if (part.isToken || node.parts[index + 1]?.type === '=') continue;
    const label = node.parts[index - 1]?.type === '=' ? node.parts[index - 2] : part;
    const name = impliedName(label ?? part) ?? part.refuse('This member needs a name, as in Total = …');
    if (names.includes(name)) part.refuse(`There is already a member ${name}`);
    const item = bindValue(binder, part);
    if (item.type.name === 'void') part.refuse('This gives no value');
    names.push(name);
    items.push(item);
  }
  const type = anonymousType(
    items.map((item) => item.type),
    names,
  );
  if (isTooLarge(type)) node.refuse(TYPE_TOO_LARGE);
  const values = `[${items.map(({ code }) => code).join(', ')}]`;
  return {
    type,
    code: support('anonymous', binder.typeArgument(type), values, `[${names.map(stringLiteral).join(', ')}]`),
  };
}
