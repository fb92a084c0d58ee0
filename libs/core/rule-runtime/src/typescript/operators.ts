import { Decimal, Instant, quote, ValueError } from '@wagewright/values';
import { compareOrdinal } from '../dotnet/comparison';
import { type Arithmetic, intArithmetic, power } from '../values/arithmetic';
import { calculateOptional, CaseNumber } from './case-number';
import { decimalOrZero, exact, isNumber, optionalDecimal, settled } from './numbers';

/** Rules cannot use these properties, which lead to objects that all employees share. */
export const hiddenProperties: readonly string[] = ['constructor', 'prototype', '__proto__'];

function calculate(operator: Arithmetic, left: unknown, right: unknown): unknown {
  if ((left instanceof CaseNumber || right instanceof CaseNumber) && isNumber(left) && isNumber(right)) {
    const operand = (value: unknown): CaseNumber | Decimal =>
      value instanceof CaseNumber ? value : decimalOrZero(value);
    const combined = CaseNumber.combine(operator, operand(left), operand(right));
    if (combined) return combined;
  }
  const result = calculateOptional(operator, optionalDecimal(left), optionalDecimal(right));
  return result && exact(result);
}

function add(left: unknown, right: unknown): unknown {
  if (typeof left === 'string' || typeof right === 'string') return String(left) + String(right);
  if (typeof left === 'number' && typeof right === 'number' && intArithmetic['+'](left, right) === left + right) {
    return left + right;
  }
  return left === null && isNumber(right)
    ? right
    : right === null && isNumber(left)
      ? left
      : calculate('+', left, right);
}

/** -1, 0 or 1. A missing number counts as 0. */
export function compare(left: unknown, right: unknown): number {
  if (typeof left === 'number' && typeof right === 'number') return compareOrdinal(left, right);
  if (typeof left === 'string' && typeof right === 'string') return compareOrdinal(left, right);
  if (left instanceof Instant && right instanceof Instant) return left.compare(right);
  if (left instanceof Instant || right instanceof Instant)
    throw new ValueError('A date can only be compared with a date');
  return decimalOrZero(left).compare(decimalOrZero(right));
}

/** Numbers and dates are equal by their value. */
export function same(left: unknown, right: unknown): boolean {
  const [leftValue, rightValue] = [settled(left), settled(right)];
  if (leftValue instanceof Decimal && rightValue instanceof Decimal) return leftValue.equals(rightValue);
  if (leftValue instanceof Instant && rightValue instanceof Instant) return leftValue.equals(rightValue);
  return leftValue === rightValue;
}

/** Equal values get one identity, for `switch` and for the keys of maps and sets. */
export function identity(value: unknown): unknown {
  const plain = settled(value);
  return plain instanceof Decimal || plain instanceof Instant ? `\0${plain.toString()}` : plain;
}

function key(name: unknown): unknown {
  const plain = settled(name);
  if (typeof plain === 'number' || typeof plain === 'symbol') return plain;
  const text = String(plain);
  if (hiddenProperties.includes(text)) throw new ValueError(`The property ${quote(text)} is not available in rules`);
  return text;
}

function writable(target: unknown): unknown {
  const isShared = typeof target === 'function' || isNumber(target) || target instanceof Instant;
  if (isShared) throw new ValueError('Numbers, dates and functions cannot be changed');
  return target;
}

function update(target: unknown, name: unknown, change: (old: unknown) => unknown, givesOld: boolean): unknown {
  const object = writable(target) as Record<string, unknown>;
  const property = key(name) as string;
  const old = object[property];
  object[property] = change(old);
  return givesOld ? old : object[property];
}

/** What compiled TypeScript calls in place of the language's operators. */
export const operators = {
  add,
  subtract: (left: unknown, right: unknown) => (right === null && isNumber(left) ? left : calculate('-', left, right)),
  multiply: (left: unknown, right: unknown) => calculate('*', left, right),
  divide: (left: unknown, right: unknown) => calculate('/', left, right),
  remainder: (left: unknown, right: unknown) => calculate('%', left, right),
  power: (base: unknown, exponent: unknown) => exact(power(decimalOrZero(base), decimalOrZero(exponent))),
  negate: (value: unknown) => calculate('*', value, -1),
  less: (left: unknown, right: unknown) => compare(left, right) < 0,
  lessOrEqual: (left: unknown, right: unknown) => compare(left, right) <= 0,
  greater: (left: unknown, right: unknown) => compare(left, right) > 0,
  greaterOrEqual: (left: unknown, right: unknown) => compare(left, right) >= 0,
  same,
  alike: (left: unknown, right: unknown) => same(left ?? null, right ?? null),
  typeOf: (value: unknown) => (isNumber(value) ? 'number' : typeof value),
  literal: (text: string) => exact(Decimal.parse(text)),
  first: (value: unknown) => value,
  thrown: (value: unknown) => (value instanceof Error ? value : new Error(String(value))),
  settled,
  identity,
  key,
  writable,
  update,
};
