import { Decimal } from '@wagewright/values';
import { isValueType } from './boxing';
import { comparerFor } from './comparison';
import { checkedInt, checkedLong } from './convert';
import { noItems, type Selector } from './sequences';
import type { TypeArgument } from './type-argument';

/** LINQ's totals all skip nulls. */
function selectNonNull<V>(source: Iterable<unknown>, select: Selector<unknown, V | null> | null = null): V[] {
  const values = select ? Array.from(source, (item) => select(item)) : ([...source] as (V | null)[]);
  return values.filter((value) => value !== null);
}

function sumNumbers(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function averageDecimals(
  source: Iterable<unknown>,
  select: Selector<unknown, Decimal | null> | null = null,
): Decimal | null {
  const values = selectNonNull(source, select);
  return values.length === 0 ? null : Decimal.sum(values).dividedBy(Decimal.fromInteger(values.length));
}

/** Of equal values the first wins. Without values, a type that can be null gives null. */
function extreme(type: TypeArgument, values: readonly unknown[], direction: 1 | -1): unknown {
  if (values.length === 0) return type.nullable || !isValueType(type) ? null : noItems();
  const order = comparerFor(type);
  return values.reduce((best, value) => (direction * order(value, best) > 0 ? value : best));
}

function extremeOfSelected(direction: 1 | -1) {
  return (_type: TypeArgument, type: TypeArgument, source: Iterable<unknown>, select: Selector<unknown, unknown>) =>
    extreme(type, selectNonNull(source, select), direction);
}

/** The item with the extreme key. If all keys are null, the first. */
function itemWithExtreme(direction: 1 | -1) {
  return (type: TypeArgument, keyType: TypeArgument, source: Iterable<unknown>, select: Selector<unknown, unknown>) => {
    const items = [...source];
    if (items.length === 0) return extreme(type, items, direction);
    const keys = items.map((item) => select(item));
    return items[keys.indexOf(extreme(keyType, selectNonNull(keys), direction))];
  };
}

export const totalsLibrary = {
  minBy: itemWithExtreme(-1),
  maxBy: itemWithExtreme(1),
  sumLongs: (source: Iterable<unknown>, select: Selector<unknown, bigint> | null = null) =>
    selectNonNull(source, select).reduce((total, value) => checkedLong(total + value), 0n),
  sumDecimals: (source: Iterable<unknown>, select: Selector<unknown, Decimal | null> | null = null) =>
    Decimal.sum(selectNonNull(source, select)),
  sumInts: (source: Iterable<unknown>, select: Selector<unknown, number | null> | null = null) =>
    selectNonNull(source, select).reduce((total, value) => checkedInt(total + value), 0),
  sumDoubles: (source: Iterable<unknown>, select: Selector<unknown, number | null> | null = null) =>
    sumNumbers(selectNonNull(source, select)),
  averageDecimals: (source: Iterable<unknown>, select: Selector<unknown, Decimal> | null = null) =>
    averageDecimals(source, select) ?? noItems(),
  averageDecimalsOrNull: averageDecimals,
  averageNumbers(source: Iterable<unknown>, select: Selector<unknown, number> | null = null): number {
    const values = selectNonNull(source, select);
    return values.length === 0 ? noItems() : sumNumbers(values) / values.length;
  },
  min: (type: TypeArgument, source: Iterable<unknown>) => extreme(type, selectNonNull(source), -1),
  max: (type: TypeArgument, source: Iterable<unknown>) => extreme(type, selectNonNull(source), 1),
  minOf: extremeOfSelected(-1),
  maxOf: extremeOfSelected(1),
};
