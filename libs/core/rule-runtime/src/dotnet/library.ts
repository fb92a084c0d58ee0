import { Decimal } from '@wagewright/values';
import type { ApiLibrary } from '../api-table/format';
import { compareValues } from './comparison';
import { convertLibrary } from './convert';
import { CultureInfo, orCurrent } from './culture';
import { dateTimeLibrary } from './date-time';
import { Dictionary, Grouping, KeyValuePair } from './dictionary';
import { enumLibrary } from './enums';
import { areEqual } from './equality';
import { HashSet } from './hash-set';
import { keyedSequenceLibrary, Lookup } from './keyed-sequences';
import { arrayLibrary, collectionLibrary, listLibrary, sortList } from './lists';
import { localDecimalReader, localReader, parseLocalNumber } from './local-parsing';
import { decimalMath, mathLibrary } from './math';
import { formatDouble } from './number-format';
import { boolReader, MAX_INT, MIN_INT, parseInteger, parseLong } from './parsing';
import { ruleSupport } from './rule-support';
import { sequenceLibrary } from './sequences';
import { NEW_LINE, StringBuilder } from './string-builder';
import { charLibrary, StringComparer, stringLibrary } from './strings';
import { formattable, toLocalText } from './text-format';
import { TimeSpan } from './time-span';
import { totalsLibrary } from './totals';
import * as exceptions from './exceptions';

const exceptionClasses = Object.fromEntries(Object.entries(exceptions).filter(([name]) => name.endsWith('Exception')));
const comparable = { compareTo: compareValues, equals: areEqual, ...formattable };

function requireValue<T>(value: T | null): T {
  if (value === null) throw new exceptions.InvalidOperationException('A value that the rule uses is null');
  return value;
}

export const dotnetLibrary: ApiLibrary = {
  Rule: ruleSupport,
  object: {
    equals: areEqual,
    format: (value: unknown) => toLocalText(ruleSupport.present(value)),
    referenceEquals: (left: unknown, right: unknown) => left === right,
  },
  Nullable: {
    hasValue: (value: unknown) => value !== null,
    value: requireValue,
    getValueOrDefault: (value: unknown, defaultValue: unknown) => value ?? defaultValue,
  },
  bool: boolReader,
  char: charLibrary,
  int: { ...comparable, ...localReader(parseInteger, 'a whole number'), minValue: MIN_INT, maxValue: MAX_INT },
  long: {
    ...comparable,
    ...localReader(parseLong, 'a whole number'),
    minValue: -(2n ** 63n),
    maxValue: 2n ** 63n - 1n,
  },
  double: {
    ...comparable,
    ...localReader((text, culture) => parseLocalNumber(text, culture)?.toDouble() ?? null, 'a number'),
    format: (value: number, format: string | null, provider: CultureInfo | null) =>
      formatDouble(value, format, orCurrent(provider)),
    formatIn: (value: number, provider: CultureInfo | null) => formatDouble(value, null, orCurrent(provider)),
    minValue: -Number.MAX_VALUE,
    maxValue: Number.MAX_VALUE,
    isNaN: Number.isNaN,
    isInfinity: (value: number) => Math.abs(value) === Infinity,
  },
  decimal: {
    ...comparable,
    ...localDecimalReader,
    scale: (value: Decimal) => value.scale,
    remainder: (left: Decimal, right: Decimal) => left.remainder(right),
    ...decimalMath,
    zero: Decimal.zero,
    one: Decimal.one,
    minusOne: Decimal.one.negated(),
    minValue: Decimal.minValue,
    maxValue: Decimal.maxValue,
    add: (left: Decimal, right: Decimal) => left.plus(right),
    subtract: (left: Decimal, right: Decimal) => left.minus(right),
    multiply: (left: Decimal, right: Decimal) => left.times(right),
    divide: (left: Decimal, right: Decimal) => left.dividedBy(right),
    negate: (value: Decimal) => value.negated(),
    toInt32: ruleSupport.decimalToInt,
    toDouble: ruleSupport.decimalToDouble,
  },
  string: stringLibrary,
  Math: mathLibrary,
  Convert: convertLibrary,
  Enum: enumLibrary,
  CultureInfo,
  StringBuilder,
  StringComparer,
  Environment: { newLine: NEW_LINE },
  DateTime: dateTimeLibrary,
  TimeSpan,
  IList: listLibrary,
  List: listLibrary,
  Array: arrayLibrary,
  IReadOnlyList: listLibrary,
  ICollection: collectionLibrary,
  IReadOnlyCollection: collectionLibrary,
  HashSet,
  ILookup: Lookup,
  Dictionary,
  KeyValuePair,
  IGrouping: Grouping,
  Enumerable: { ...sequenceLibrary, ...keyedSequenceLibrary, ...totalsLibrary, sort: sortList },
  ...exceptionClasses,
};
