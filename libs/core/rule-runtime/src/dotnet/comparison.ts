import { Decimal, Instant } from '@wagewright/values';
import { Boxed, enumToNumber, typeNameOf } from './boxing';
import { ValueTuple } from './composites';
import { ArgumentException } from './exceptions';
import { TimeSpan } from './time-span';
import type { TypeArgument } from './type-argument';

export function compareOrdinal<T extends string | number | bigint | boolean>(left: T, right: T): number {
  return Number(left > right) - Number(left < right);
}

function withoutAccents(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '');
}

/** Dictionary order that is the same on every host: by letter, then accent, then lower case first. */
export function compareText(left: string, right: string): number {
  const [lowerLeft, lowerRight] = [left.toLowerCase(), right.toLowerCase()];
  return (
    compareOrdinal(withoutAccents(lowerLeft), withoutAccents(lowerRight)) ||
    compareOrdinal(lowerLeft, lowerRight) ||
    compareOrdinal(right, left)
  );
}

/** -1, 0 or 1 for two values of one type. Null comes first. */
export function compareValues(left: unknown, right: unknown): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  if (left instanceof Decimal && right instanceof Decimal) return left.compare(right);
  if (left instanceof Instant && right instanceof Instant) return left.compare(right);
  if (left instanceof TimeSpan && right instanceof TimeSpan) return left.compare(right);
  if (left instanceof ValueTuple && right instanceof ValueTuple) {
    const orders = left.type.arguments.map((type, index) => comparerFor(type)(left.items[index], right.items[index]));
    return orders.find((order) => order !== 0) ?? 0;
  }
  if (left instanceof Boxed && right instanceof Boxed) return compareValues(left.value, right.value);
  if (typeof left === 'string' && typeof right === 'string') return compareText(left, right);
  if (typeof left === 'number' && typeof right === 'number') return compareOrdinal(left, right);
  if (typeof left === 'bigint' && typeof right === 'bigint') return compareOrdinal(left, right);
  if (typeof left === 'boolean' && typeof right === 'boolean') return compareOrdinal(left, right);
  throw new ArgumentException(`${typeNameOf(left)} and ${typeNameOf(right)} have no order`);
}

export type Comparer<T> = (left: T, right: T) => number;

/** Enums and characters are held as text, and ordered by their numbers. */
export function comparerFor(type: TypeArgument): Comparer<unknown> {
  const rank = (value: string): number => (type.enumValues ? enumToNumber(type, value) : value.charCodeAt(0));
  const isRanked = type.enumValues !== undefined || type.name === 'char';
  return (left, right) =>
    isRanked && typeof left === 'string' && typeof right === 'string'
      ? compareOrdinal(rank(left), rank(right))
      : compareValues(left, right);
}
