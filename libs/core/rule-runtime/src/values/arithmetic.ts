import { Decimal } from '@wagewright/values';
import { ruleSupport } from '../dotnet/rule-support';

export type Arithmetic = '+' | '-' | '*' | '/' | '%';
export type Ordering = '<' | '<=' | '>' | '>=';

export const decimalArithmetic: Readonly<Record<Arithmetic, (left: Decimal, right: Decimal) => Decimal>> = {
  '+': (left, right) => left.plus(right),
  '-': (left, right) => left.minus(right),
  '*': (left, right) => left.times(right),
  '/': (left, right) => left.dividedBy(right),
  '%': (left, right) => left.remainder(right),
};

export const intArithmetic: Readonly<Record<Arithmetic, (left: number, right: number) => number>> = {
  '+': (left, right) => (left + right) | 0,
  '-': (left, right) => (left - right) | 0,
  '*': Math.imul,
  '/': ruleSupport.divideInts,
  '%': ruleSupport.remainderOfInts,
};

/** `order` is -1, 0 or 1. */
export function isOrdered(operator: Ordering, order: number): boolean {
  if (order === 0) return operator.endsWith('=');
  return operator.startsWith('<') === order < 0;
}

/** The functions that the API table's arithmetic and ordering operators name. */
export function createOperators<Operand, Result, Truth>(
  calculate: (operator: Arithmetic, left: Operand, right: Operand) => Result,
  order: (operator: Ordering, left: Operand, right: Operand) => Truth,
): Record<string, (left: Operand, right: Operand) => Result | Truth> {
  return {
    plus: (left, right) => calculate('+', left, right),
    minus: (left, right) => calculate('-', left, right),
    times: (left, right) => calculate('*', left, right),
    dividedBy: (left, right) => calculate('/', left, right),
    remainder: (left, right) => calculate('%', left, right),
    less: (left, right) => order('<', left, right),
    lessOrEqual: (left, right) => order('<=', left, right),
    greater: (left, right) => order('>', left, right),
    greaterOrEqual: (left, right) => order('>=', left, right),
  };
}

/** Exact for a whole exponent; otherwise to 15 digits. */
export function power(base: Decimal, exponent: Decimal): Decimal {
  if (!exponent.isInteger()) return Decimal.fromDouble(base.toDouble() ** exponent.toDouble());
  let result = Decimal.one;
  let factor = base;
  for (let rest = exponent.abs().toInteger(); rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = result.times(factor);
    if (rest > 1) factor = factor.times(factor);
  }
  return exponent.isNegative() ? Decimal.one.dividedBy(result) : result;
}
