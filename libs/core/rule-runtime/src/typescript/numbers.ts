import { Decimal, Instant, ValueError } from '@wagewright/values';
import { CaseNumber } from './case-number';

/**
 * A number in a TypeScript rule. Whole numbers are JavaScript's own, so that they work as indexes and counts;
 * all others are decimals without trailing zeros.
 */
export type Exact = number | Decimal;

export function exact(value: Decimal): Exact {
  const normalized = value.normalized();
  return normalized.scale === 0 && typeof normalized.coefficient === 'number' ? normalized.coefficient : normalized;
}

export function isNumber(value: unknown): value is Exact | CaseNumber {
  return typeof value === 'number' || value instanceof Decimal || value instanceof CaseNumber;
}

/** Turns a case field into its one number. Any other value is returned as it is. */
export function settled(value: unknown): unknown {
  if (!(value instanceof CaseNumber)) return value;
  const number = value.settle();
  return number && exact(number);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (isNumber(value)) return 'a number';
  if (value instanceof Instant) return 'a date';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** Null stays null. Anything else that is no number is a mistake, never NaN. */
export function optionalDecimal(value: unknown): Decimal | null {
  if (value === null || value instanceof Decimal) return value;
  if (typeof value === 'number') return Decimal.fromInteger(value);
  if (value instanceof CaseNumber) return value.settle();
  throw new ValueError(`A number is needed, and this is ${describe(value)}`);
}

export function decimalOrZero(value: unknown): Decimal {
  return optionalDecimal(value) ?? Decimal.zero;
}
