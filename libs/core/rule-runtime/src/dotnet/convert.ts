import { Decimal, Instant, OverflowError, quote } from '@wagewright/values';
import { Type } from '../scripts/reflection';
import { box, Boxed, enumFromNumber } from './boxing';
import { CultureInfo } from './culture';
import { defaultOf } from './default-values';
import { FormatException } from './exceptions';
import { localDateReader, localDecimalReader } from './local-parsing';
import { roundDouble } from './math';
import { boolReader, dateReader, decimalReader, intReader, MAX_INT, MIN_INT } from './parsing';
import { formattable, toText } from './text-format';
import { TimeSpan } from './time-span';
import type { TypeArgument } from './type-argument';
import { invalidCast, unbox } from './unboxing';

function doubleIn(value: unknown): number | null {
  return value instanceof Boxed && typeof value.value === 'number' ? value.value : null;
}

export function checkedInt(value: number): number {
  if (value >= MIN_INT && value <= MAX_INT) return value | 0;
  throw new OverflowError(`${value} is too large for an int`);
}

export function checkedLong(value: bigint): bigint {
  if (BigInt.asIntN(64, value) !== value) throw new OverflowError(`${value} is too large for a long`);
  return value;
}

export function toDecimal(value: unknown): Decimal {
  if (value instanceof Decimal) return value;
  if (value === null || typeof value === 'boolean') return value ? Decimal.one : Decimal.zero;
  if (typeof value === 'number' || typeof value === 'bigint') return Decimal.fromInteger(value);
  if (typeof value === 'string') return decimalReader.parse(value);
  return Decimal.fromDouble(doubleIn(value) ?? invalidCast(value, 'decimal'));
}

/** Ties go to the even number, unlike a cast, which truncates. */
export function toInt(value: unknown): number {
  if (typeof value === 'string') return intReader.parse(value);
  const double = doubleIn(value);
  if (double !== null) return checkedInt(roundDouble(double, 0, 'ToEven'));
  return checkedInt(toDecimal(value).round(0, 'halfEven').toInteger());
}

function toLong(value: unknown): bigint {
  return checkedLong(BigInt(toDecimal(value).round(0, 'halfEven').coefficient));
}

function toDouble(value: unknown): number {
  return doubleIn(value) ?? toDecimal(value).toDouble();
}

export function toBoolean(value: unknown): boolean {
  return typeof value === 'string' ? boolReader.parse(value) : toDouble(value) !== 0;
}

export function toDateTime(value: unknown): Instant {
  if (value === null) return Instant.minValue;
  if (typeof value === 'string') return dateReader.parse(value);
  return value instanceof Instant ? value : invalidCast(value, 'DateTime');
}

function toEnum(type: TypeArgument, value: unknown): unknown {
  if (value instanceof Boxed) return unbox(type, value);
  if (typeof value !== 'string' || /^\d+$/.test(value)) return enumFromNumber(type, toInt(value));
  if (Object.hasOwn(type.enumValues ?? {}, value)) return value;
  throw new FormatException(`${quote(value)} is not a ${type.name}`);
}

const converters = new Map<string, (value: unknown) => unknown>([
  ['decimal', toDecimal],
  ['int', toInt],
  ['long', toLong],
  ['double', toDouble],
  ['bool', toBoolean],
  ['string', toText],
  ['DateTime', toDateTime],
  ['TimeSpan', (value) => (value instanceof TimeSpan ? value : TimeSpan.parse(toText(value)))],
]);

/** `Convert.ChangeType` in the invariant culture. Null gives the type's default. */
export function changeType(type: TypeArgument, value: unknown): unknown {
  if (value === null) return defaultOf(type);
  if (type.enumValues) return toEnum(type, value);
  const convert = converters.get(type.name);
  return convert ? convert(value) : unbox(type, value);
}

/** Unlike `changeType`, which serves lookups and attributes, these read and write text in a culture. */
export const convertLibrary = {
  toDecimal: (value: unknown, provider: CultureInfo | null = null) =>
    typeof value === 'string' ? localDecimalReader.parse(value, provider) : toDecimal(value),
  toDouble: (value: unknown, provider: CultureInfo | null = null) =>
    toDouble(typeof value === 'string' ? localDecimalReader.parse(value, provider) : value),
  toDateTime: (value: unknown, provider?: CultureInfo | null) =>
    typeof value === 'string' ? localDateReader.parse(value, provider) : toDateTime(value),
  toInt32: toInt,
  charToInt32: (character: string) => character.charCodeAt(0),
  toInt64: toLong,
  toChar: (code: number) => String.fromCharCode(code),
  toBoolean,
  toText: formattable.formatIn,
  changeType: (value: unknown, { argument }: Type) => box(argument, changeType(argument, value)),
};
