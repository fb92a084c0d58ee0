import { Decimal, DivideByZeroError, OverflowError, ValueError } from '@wagewright/values';
import { box, defaultOf, enumFromNumber, enumToNumber, isOfType, unbox } from './boxing';
import { exceptionOf } from './catching';
import { areEqual } from './comparison';
import { checkedInt } from './convert';
import { ArgumentOutOfRangeException, InvalidOperationException, NullReferenceException } from './exceptions';
import { align, toText } from './text-format';

const LONG_BITS = 64;

function divisor<T extends number | bigint>(value: T): T {
  if (value === 0 || value === 0n) throw new DivideByZeroError();
  return value;
}

function present<T>(value: T | null): T {
  if (value === null) throw new NullReferenceException();
  return value;
}

function checkedLong(value: bigint): bigint {
  if (BigInt.asIntN(LONG_BITS, value) !== value) throw new OverflowError(`${value} is too large for a long`);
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
  exceptionOf,
  present,
  /** C# refuses such a method, so this is nothing to catch. */
  endWithoutValue(name: string): never {
    throw new ValueError(`${name} ended without a value`);
  },
  assigned<T>(value: T | undefined, name: string): T {
    if (value === undefined) throw new InvalidOperationException(`The variable ${name} has not been given a value`);
    return value;
  },
  each: <T>(items: Iterable<T>): Iterable<T> => (Array.isArray(items) ? unchangedItems<T>(items) : items),
  filledArray<T>(length: number, item: T): T[] {
    if (length < 0) throw new ArgumentOutOfRangeException(null, `An array cannot have the length ${length}`);
    return new Array<T>(length).fill(item);
  },

  multiplyInts: Math.imul,
  divideInts: (left: number, right: number) => checkedInt(Math.trunc(left / divisor(right))),
  remainderOfInts: (left: number, right: number) => (left % divisor(right)) | 0,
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
  align,
};

export type RuleSupportName = keyof typeof ruleSupport;
