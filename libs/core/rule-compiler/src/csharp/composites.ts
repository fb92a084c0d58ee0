import { stringLiteral } from '../emitted-code';
import { TYPE_TOO_LARGE } from '../limits';
import type { Binder } from './binder';
import { anonymousType, isTuple, tupleType } from './composite-types';
import { conversionOf } from './conversions';
import { bindExpression, bindValue } from './expressions';
import { type Conversion, describeOperand, isValue, type Operand, support, type Value } from './operands';
import { Syntax } from './syntax';
import { nameOf } from './type-names';
import { isTooLarge, type Type, VOID, withoutNull } from './types';

/** The name that an item takes from a variable or property. */
function impliedName(value: Syntax): string | null {
  if (value.type === 'identifier') return nameOf(value);
  if (value.type === 'member_access_expression') return nameOf(value.last);
  const isMember = value.type === 'conditional_access_expression' && value.last.type === 'member_binding_expression';
  return isMember ? nameOf(value.last.last) : null;
}

export function emitTuple(binder: Binder, type: Type, items: readonly string[]): string {
  return support('tuple', binder.typeArgument(type), `[${items.join(', ')}]`);
}

/** The value's code is used once for each item, so it must be a plain name. */
export function itemsOfTuple({ type, code }: Value): Value[] {
  return type.arguments.map((itemType, index) => ({ type: itemType, code: `${code}.items[${index}]` }));
}

function conversionOfItems(binder: Binder, items: readonly Operand[], target: Type): Conversion | null {
  if (!isTuple(target) || target.arguments.length !== items.length) return null;
  const conversions = items.flatMap((item, index) => conversionOf(binder, item, target.arguments[index] ?? VOID) ?? []);
  if (conversions.length < items.length) return null;
  return {
    cost: Math.max(...conversions.map(({ cost }) => cost)),
    emit: () =>
      emitTuple(
        binder,
        target,
        conversions.map((conversion) => conversion.emit()),
      ),
  };
}

/** From one tuple to another, item by item. */
export function tupleConversion(binder: Binder, value: Value, target: Type): Conversion | null {
  const name = binder.freshName();
  const conversion = conversionOfItems(binder, itemsOfTuple({ type: value.type, code: name }), target);
  return conversion && { cost: conversion.cost, emit: () => `((${name}) => (${conversion.emit()}))(${value.code})` };
}

export function bindTuple(binder: Binder, node: Syntax): Operand {
  const items = node.children.map((argument) => bindExpression(binder, argument.last));
  if (!items.every(isValue)) {
    return {
      description: `(${items.map(describeOperand).join(', ')})`,
      convertTo: (type) => conversionOfItems(binder, items, withoutNull(type)),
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
