import type { Binder } from './binder';
import { findConversion, convert } from './conversions';
import {
  describeOperand,
  isNullLiteral,
  isValue,
  type OpenOperand,
  type Operand,
  support,
  type Value,
} from './operands';
import { typeBeside } from './operators';
import { bindGuardedPattern } from './patterns';
import type { Syntax } from './syntax';
import {
  ACTION_VALUE,
  canBeNull,
  isNullable,
  isPayrollValue,
  isValueType,
  orNull,
  type Type,
  withoutNull,
} from './types';
import { bindCondition, bindValue } from './values';

/** The type that all of several operands convert to, as for the arms of `?:`. */
export function commonType(binder: Binder, operands: readonly Operand[]): Type | null {
  const own = operands.filter(isValue).map(({ type }) => type);
  const types = own.some(isPayrollValue) ? own.map(typeBeside) : own;
  if (types.some(({ name }) => name === 'ActionValue')) types.unshift(ACTION_VALUE);
  // A decimal that may pass as an int, or a case value, must not make the whole an int.
  const isDecimal = types.some((type) => withoutNull(type).name === 'decimal');
  const wide = types.filter((type) => !isDecimal || withoutNull(type).name !== 'int');
  const needsNull = operands.some(isNullLiteral) || own.some(isNullable);
  const candidates = wide.map((type) => (needsNull && isValueType(type) ? orNull(type) : type));
  return candidates.find((type) => operands.every((operand) => findConversion(binder, operand, type))) ?? null;
}

/** One of several operands. Without a common type, they take the type of the place where they are used. */
function choice(binder: Binder, arms: readonly Operand[], emit: (codes: string[]) => string): Operand {
  const open: OpenOperand = {
    description: arms.map(describeOperand).join(' or '),
    convertTo(target) {
      const conversions = arms.flatMap((arm) => findConversion(binder, arm, target) ?? []);
      if (conversions.length < arms.length) return null;
      return {
        cost: Math.max(...conversions.map(({ cost }) => cost)),
        emit: () => emit(conversions.map((it) => it.emit())),
      };
    },
  };
  const type = commonType(binder, arms);
  const conversion = type && open.convertTo(type);
  return conversion ? { type, code: conversion.emit() } : open;
}

export function bindConditional(binder: Binder, node: Syntax): Operand {
  const condition = bindCondition(binder, node.part('condition'));
  const arms = [binder.expression(node.part('consequence')), binder.expression(node.part('alternative'))];
  return choice(binder, arms, (codes) => `(${condition} ? ${codes.join(' : ')})`);
}

export function coalesce(binder: Binder, left: Value, right: Operand, node: Syntax): Value {
  if (!canBeNull(left.type)) node.refuse(`?? needs a left side that can be null, and this is ${describeOperand(left)}`);
  const name = binder.freshName();
  const present = { type: withoutNull(left.type), code: name };
  const type =
    commonType(binder, [present, right]) ??
    node.refuse(`The operator ?? does not work on ${describeOperand(left)} and ${describeOperand(right)}`);
  const test = left.type.name === 'ActionValue' ? `${name}.hasValue` : `${name} !== null`;
  const body = `${test} ? ${convert(binder, present, type, node)} : ${convert(binder, right, type, node)}`;
  return { type, code: `((${name}) => (${body}))(${left.code})` };
}

export function bindSwitchExpression(binder: Binder, node: Syntax): Operand {
  const subject = bindValue(binder, node.first);
  const name = binder.freshName();
  const arms = node.children.slice(1).map((arm) =>
    binder.scope.withTemporaryVariables(() => ({
      test: bindGuardedPattern(binder, { type: subject.type, code: name }, arm),
      result: binder.expression(arm.last),
    })),
  );
  const noMatch = support('raise', 'new library.InvalidOperationException("No arm of the switch fits the value")');
  return choice(
    binder,
    arms.map(({ result }) => result),
    (codes) => {
      const tests = arms.map(({ test }, index) => `${test} ? ${codes[index]} : `).join('');
      return `((${name}) => (${tests}${noMatch}))(${subject.code})`;
    },
  );
}
