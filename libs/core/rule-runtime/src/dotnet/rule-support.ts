import { Decimal, DivideByZeroError, ValueError } from '@wagewright/values';
import { box, enumFromNumber, enumToNumber } from './boxing';
import { toCatchableException } from './catching';
import { AnonymousObject, ValueTuple } from './composites';
import { checkedInt, checkedLong } from './convert';
import { defaultOf } from './default-values';
import { areEqual } from './equality';
import {
  ArgumentOutOfRangeException,
  checkRange,
  InvalidOperationException,
  NullReferenceException,
} from './exceptions';
import { align, toLocalText, toText } from './text-format';
import type { TypeArgument } from './type-argument';
import { isOfType, unbox } from './unboxing';

const LONG_BITS = 64;

function divisor<T extends number | bigint>(value: T): T {
  if (value === 0 || value === 0n) throw new DivideByZeroError();
  return value;
}

function present<T>(value: T | null): T {
  if (value === null) throw new NullReferenceException();
  return value;
}

function* unchangedItems<T>(list: readonly T[]): Iterable<T> {
  const { length } = list;
  for (const item of list) {
    yield item;
    if (list.length !== length) throw new InvalidOperationException('The list was changed inside its own foreach');
  }
}

/** What compiled code calls for the language itself. It is in the library as `Rule`, and not in the API table. */
export const ruleSupport = {
  raise(error: Error): never {
    throw error;
  },
  exceptionOf: toCatchableException,
  present,
  /** C# would not compile a method that can end without a value, so rules cannot catch this error. */
  endWithoutValue(name: string): never {
    throw new ValueError(`${name} ended without a value`);
  },
  assigned<T>(value: T | undefined, name: string): T {
    if (value === undefined) throw new InvalidOperationException(`The variable ${name} has not been given a value`);
    return value;
  },
  each: <T>(items: Iterable<T>): Iterable<T> => (Array.isArray(items) ? unchangedItems<T>(items) : items),
  tuple: (type: TypeArgument, items: unknown[]) => new ValueTuple(type, items),
  anonymous: (type: TypeArgument, items: unknown[], names: string[]) => new AnonymousObject(type, items, names),
  /** `items[start..end]`, of an array, a list or a text. */
  slice(items: string | unknown[], start: number, end: number): string | unknown[] {
    checkRange(start, end - start, items.length);
    return items.slice(start, end);
  },
  shiftLongLeft: (value: bigint, count: number) => BigInt.asIntN(LONG_BITS, value << BigInt(count & 63)),
  shiftLongRight: (value: bigint, count: number) => value >> BigInt(count & 63),
  /** `&` and `|` on `bool?`: a side that settles the answer wins over null. */
  andOrNull: (left: boolean | null, right: boolean | null) =>
    left === false || right === false ? false : left && right,
  orOrNull: (left: boolean | null, right: boolean | null) => (left || right ? true : left === null ? null : right),
  filledArray<T>(length: number, item: T): T[] {
    if (length < 0) throw new ArgumentOutOfRangeException(null, `An array cannot have the length ${length}`);
    return new Array<T>(length).fill(item);
  },

  multiplyInts: Math.imul,
  divideInts: (left: number, right: number) => checkedInt(Math.trunc(left / divisor(right))),
  // The quotient of the least int and -1 overflows, and .NET throws for their remainder too.
  remainderOfInts: (left: number, right: number) => left - right * checkedInt(Math.trunc(left / divisor(right))),
  wrapLong: (value: bigint) => BigInt.asIntN(LONG_BITS, value),
  divideLongs: (left: bigint, right: bigint) => checkedLong(left / divisor(right)),
  remainderOfLongs: (left: bigint, right: bigint) => left % divisor(right),

  parseDecimal: Decimal.parse,
  integerToDecimal: Decimal.fromInteger,
  doubleToDecimal: Decimal.fromDouble,
  decimalToDouble: (value: Decimal) => value.toDouble(),
  decimalToInt: (value: Decimal) => checkedInt(value.round(0, 'towardZero').toInteger()),
  decimalToLong: (value: Decimal) => checkedLong(BigInt(value.round(0, 'towardZero').coefficient)),
  wholeDecimalToInt(value: Decimal): number {
    if (value.isInteger()) return checkedInt(value.toInteger());
    throw new ValueError(`${value.toString()} is not a whole number; round it, or cast it with (int)`);
  },
  doubleToInt: (value: number) => checkedInt(Math.trunc(value)),
  doubleToLong: (value: number) => checkedLong(BigInt(Math.trunc(value))),
  intToLong: (value: number) => BigInt(value),
  longToInt: (value: bigint) => Number(BigInt.asIntN(32, value)),
  longToDouble: (value: bigint) => Number(value),
  charToInt: (value: string) => value.charCodeAt(0),
  intToChar: (value: number) => String.fromCharCode(value),
  enumToNumber,
  enumFromNumber,

  box,
  unbox,
  isOfType,
  defaultOf,
  areEqual,
  toText,
  toLocalText,
  align,
};

export type RuleSupportName = keyof typeof ruleSupport;
