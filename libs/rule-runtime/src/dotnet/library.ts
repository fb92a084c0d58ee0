import { Decimal } from '@wagewright/values';
import type { ApiLibrary } from '../api-table/format';
import { areEqual, compareValues } from './comparison';
import { toBoolean, toDateTime, toDecimal, toDouble, toInt } from './convert';
import { dateTimeLibrary } from './date-time';
import { Dictionary, Grouping, KeyValuePair } from './dictionary';
import * as exceptions from './exceptions';
import { listLibrary } from './lists';
import { decimalMath, mathLibrary } from './math';
import { formatDouble } from './number-format';
import { boolReader, decimalReader, intReader, MAX_INT, MIN_INT, parseNumber, textReader } from './parsing';
import { ruleSupport } from './rule-support';
import { sequenceLibrary } from './sequences';
import { charLibrary, stringLibrary } from './strings';
import { toText } from './text-format';
import { TimeSpan } from './time-span';
import { totalsLibrary } from './totals';

const exceptionClasses = Object.fromEntries(Object.entries(exceptions).filter(([name]) => name.endsWith('Exception')));
const comparable = { compareTo: compareValues, equals: areEqual, format: toText };

function valueOf<T>(value: T | null): T {
  if (value === null) throw new exceptions.InvalidOperationException('A value that the rule uses is null');
  return value;
}

export const dotnetLibrary: ApiLibrary = {
  Rule: ruleSupport,
  object: { equals: areEqual, format: (value: unknown) => toText(valueOf(value)) },
  Nullable: {
    hasValue: (value: unknown) => value !== null,
    value: valueOf,
    getValueOrDefault: (value: unknown, defaultValue: unknown) => value ?? defaultValue,
  },
  bool: boolReader,
  char: charLibrary,
  int: { ...comparable, ...intReader, minValue: MIN_INT, maxValue: MAX_INT },
  long: comparable,
  double: {
    ...comparable,
    ...textReader((text) => parseNumber(text)?.toDouble() ?? null, 'a number'),
    format: formatDouble,
    isNaN: Number.isNaN,
  },
  decimal: {
    ...comparable,
    ...decimalReader,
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
  Convert: {
    toDecimal,
    toInt32: toInt,
    toDouble,
    toBoolean,
    toDateTime,
    toText: (value: unknown) => toText(value),
  },
  DateTime: dateTimeLibrary,
  TimeSpan,
  IList: listLibrary,
  List: listLibrary,
  Array: listLibrary,
  Dictionary,
  KeyValuePair,
  IGrouping: Grouping,
  Enumerable: { ...sequenceLibrary, ...totalsLibrary },
  ...exceptionClasses,
};
