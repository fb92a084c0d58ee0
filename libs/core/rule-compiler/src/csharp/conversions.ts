import type { RuleSupportName } from '@wagewright/rule-runtime';
import type { Binder } from './binder';
import { isTuple } from './composite-types';
import { emitDefault } from './literals';
import { type Conversion, describeOperand, isValue, type Operand, support, type Value } from './operands';
import type { Syntax } from './syntax';
import { emitTuple, itemsOfTuple } from './tuples';
import {
  ancestorsOf,
  isEnum,
  isNullable,
  isValueType,
  type Member,
  membersNamed,
  sameType,
  type Type,
  typeText,
  VOID,
  withoutNull,
} from './types';

const COST_OF_NULLABLE = 0.5;
const COST_OF_BASE = 0.1;
const COST_OF_OBJECT = 9;
/** A case value fits many types. It goes to decimal where it can, and to int, which may fail, only if it must. */
const OPERATOR_COSTS: Partial<Record<string, number>> = { decimal: 4, ActionValue: 4, int: 7, double: 8 };
const OPERATOR_COST = 5;

const WIDENINGS: Partial<Record<string, { cost: number; steps: RuleSupportName[] }>> = {
  'int long': { cost: 1, steps: ['intToLong'] },
  'int decimal': { cost: 2, steps: ['integerToDecimal'] },
  'int double': { cost: 3, steps: [] },
  'long decimal': { cost: 2, steps: ['integerToDecimal'] },
  'long double': { cost: 3, steps: ['longToDouble'] },
  'char int': { cost: 1, steps: ['charToInt'] },
  'char long': { cost: 1.5, steps: ['charToInt', 'intToLong'] },
  'char decimal': { cost: 2, steps: ['charToInt', 'integerToDecimal'] },
  'char double': { cost: 3, steps: ['charToInt'] },
};
const WHOLE_DECIMALS: typeof WIDENINGS = {
  int: { cost: 7, steps: ['wholeDecimalToInt'] },
  double: { cost: 8, steps: ['decimalToDouble'] },
};
const COVARIANT = ['IEnumerable', 'IOrderedEnumerable', 'IGrouping', 'IReadOnlyCollection', 'IReadOnlyList', 'Array'];

function unchanged({ code }: Value, cost: number): Conversion {
  return { cost, emit: () => code };
}

/** How many steps lead up to a base class or interface, or -1. */
export function distanceToBase(type: Type, base: Type): number {
  const fits = (argument: Type, wanted: Type | undefined): boolean => {
    if (!wanted || sameType(argument, wanted)) return true;
    if (!COVARIANT.includes(base.name) || isValueType(argument)) return false;
    return wanted.name === 'object' || distanceToBase(argument, wanted) >= 0;
  };
  const ancestors = ancestorsOf(type);
  const distance = ancestors.findIndex(
    (ancestor) =>
      ancestor.name === base.name &&
      ancestor.arguments.length === base.arguments.length &&
      ancestor.arguments.every((argument, index) => fits(argument, base.arguments[index])),
  );
  return distance < 0 || ancestors.some((ancestor) => sameType(ancestor, base)) ? distance : distance + 1;
}

function widen(binder: Binder, value: Value, target: Type): Conversion | null {
  const widening = value.type.mayBeInt ? WHOLE_DECIMALS[target.name] : WIDENINGS[`${value.type.name} ${target.name}`];
  if (!widening) return null;
  const { digits } = value;
  if (digits && target.name === 'decimal') return { cost: widening.cost, emit: () => binder.decimal(digits) };
  return { cost: widening.cost, emit: () => widening.steps.reduce((code, step) => support(step, code), value.code) };
}

function toNullable(binder: Binder, value: Value, target: Type): Conversion | null {
  const [from, to] = [withoutNull(value.type), withoutNull(target)];
  const convert = (code: string): Conversion | null => standardConversion(binder, { ...value, type: from, code }, to);
  const plain = convert(value.code);
  if (!plain) return null;
  const lifted = (): string => binder.unlessNull(value.code, (name) => convert(name)?.emit() ?? name);
  return { cost: plain.cost + COST_OF_NULLABLE, emit: isNullable(value.type) ? lifted : plain.emit };
}

export function boxed(binder: Binder, { type, code }: Value): string {
  const plain = withoutNull(type);
  const needsBox = plain.name === 'double' || plain.name === 'char' || isEnum(plain) || plain.variable !== undefined;
  return needsBox ? support('box', binder.typeArgument(plain), code) : code;
}

/** A conversion that is built into C#, as opposed to one by an operator of the API table. */
export function standardConversion(binder: Binder, value: Value, target: Type): Conversion | null {
  if (value.type.name === 'void') return null;
  if (sameType(value.type, target)) return unchanged(value, 0);
  if (target.name === 'object') return { cost: COST_OF_OBJECT, emit: () => boxed(binder, value) };
  if (isNullable(target)) return toNullable(binder, value, target);
  if (isTuple(value.type)) return tupleConversion(binder, value, target);
  if (value.digits === '0' && isEnum(target))
    return { cost: COST_OF_OBJECT - 1, emit: () => emitDefault(binder, target) };
  const distance = distanceToBase(value.type, target);
  return distance >= 0 ? unchanged(value, distance * COST_OF_BASE) : widen(binder, value, target);
}

export function callOperator({ owner, implementation }: Member, ...values: string[]): string {
  return `library.${owner.name}.${implementation}(${values.join(', ')})`;
}

function operatorConversion(binder: Binder, value: Value, target: Type): Conversion | null {
  const operators = [value.type, target].flatMap((type) => membersNamed(type, 'implicit', 'implicit'));
  const conversions = operators.flatMap((operator) => {
    const [parameter] = operator.parameters;
    const before = parameter && sameType(operator.type, target) && standardConversion(binder, value, parameter.type);
    if (!before) return [];
    const cost = OPERATOR_COSTS[withoutNull(target).name] ?? OPERATOR_COST;
    const emit = (): string => callOperator(operator, before.emit());
    return [{ cost: cost + before.cost * COST_OF_BASE + (isNullable(target) ? COST_OF_NULLABLE : 0), emit }];
  });
  return conversions.toSorted((left, right) => left.cost - right.cost)[0] ?? null;
}

/** An action value can hold anything, also nothing. */
function toActionValue(binder: Binder, value: Value): Conversion | null {
  const { type } = value;
  if (!isNullable(type) && type.name !== 'object' && !isEnum(type)) return null;
  return { cost: OPERATOR_COST, emit: () => `library.ActionValue.from(${boxed(binder, value)})` };
}

export function findConversion(binder: Binder, operand: Operand, target: Type): Conversion | null {
  if (!isValue(operand)) return operand.convertTo(target);
  return (
    standardConversion(binder, operand, target) ??
    operatorConversion(binder, operand, target) ??
    (target.name === 'ActionValue' ? toActionValue(binder, operand) : null)
  );
}

export function convert(binder: Binder, operand: Operand, target: Type, node: Syntax): string {
  const conversion = findConversion(binder, operand, target);
  if (conversion) return conversion.emit();
  const from = describeOperand(operand);
  const cure = from === 'double' && withoutNull(target).name === 'decimal' ? '; write m after the number' : '';
  return node.refuse(`${typeText(target)} is needed here, and this is ${from}${cure}`);
}

export function findItemsConversion(binder: Binder, items: readonly Operand[], target: Type): Conversion | null {
  if (!isTuple(target) || target.arguments.length !== items.length) return null;
  const conversions = items.flatMap(
    (item, index) => findConversion(binder, item, target.arguments[index] ?? VOID) ?? [],
  );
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
function tupleConversion(binder: Binder, value: Value, target: Type): Conversion | null {
  const name = binder.freshName();
  const conversion = findItemsConversion(binder, itemsOfTuple({ type: value.type, code: name }), target);
  return conversion && { cost: conversion.cost, emit: () => `((${name}) => (${conversion.emit()}))(${value.code})` };
}
