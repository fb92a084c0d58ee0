import { enumToNumber, type TypeArgument } from './boxing';
import { areEqual, compareOrdinal, compareValues } from './comparison';
import { Dictionary, Grouping } from './dictionary';
import { ArgumentOutOfRangeException, InvalidOperationException } from './exceptions';

type Test<T> = (item: T) => boolean;
export type Selector<T, R> = (item: T) => R;
type Order<T> = (left: T, right: T) => number;

const always = (): boolean => true;

/** Like LINQ, it does its work anew each time it is read, and so sees later changes of its source. */
function deferred<T>(read: () => Iterable<T>): Iterable<T> {
  return { [Symbol.iterator]: () => read()[Symbol.iterator]() };
}

function itemsOf<T>(source: Iterable<T>): IteratorObject<T, undefined> {
  return Iterator.from(source[Symbol.iterator]());
}

export function orderOf(type: TypeArgument): Order<unknown> {
  const rank = (value: string): number => (type.enumValues ? enumToNumber(type, value) : value.charCodeAt(0));
  const isRanked = type.enumValues !== undefined || type.name === 'char';
  return (left, right) =>
    isRanked && typeof left === 'string' && typeof right === 'string'
      ? compareOrdinal(rank(left), rank(right))
      : compareValues(left, right);
}

export class OrderedSequence<T> implements Iterable<T> {
  constructor(
    private readonly source: Iterable<T>,
    private readonly order: Order<T> = () => 0,
  ) {}

  thenBy<K>(keyType: TypeArgument, selectKey: Selector<T, K>, direction: 1 | -1): OrderedSequence<T> {
    const compareKeys = orderOf(keyType);
    return new OrderedSequence(
      this.source,
      (left, right) => this.order(left, right) || direction * compareKeys(selectKey(left), selectKey(right)),
    );
  }

  [Symbol.iterator](): Iterator<T> {
    return [...this.source].sort(this.order).values();
  }
}

export function noItems(): never {
  throw new InvalidOperationException('The sequence has no such item');
}

function firstOr<T>(source: Iterable<T>, test: Test<T>, otherwise: () => T): T {
  for (const item of source) if (test(item)) return item;
  return otherwise();
}

function singleOr<T>(source: Iterable<T>, test: Test<T>, otherwise: () => T): T {
  const matches = [...source].filter((item) => test(item));
  if (matches.length > 1) throw new InvalidOperationException('The sequence has more than one such item');
  return firstOr(matches, always, otherwise);
}

function distinctBy<T, K>(source: Iterable<T>, selectKey: Selector<T, K>): Iterable<T> {
  return deferred(() => {
    const seen = new Dictionary<K, null>();
    return itemsOf(source).filter((item) => seen.tryAdd(selectKey(item), null));
  });
}

function groupBy<T, K>(source: Iterable<T>, selectKey: Selector<T, K>): Iterable<Grouping<K, T>> {
  return deferred(() => {
    const groups = new Dictionary<K, T[]>();
    for (const item of source) {
      const key = selectKey(item);
      groups.tryAdd(key, []);
      groups.get(key).push(item);
    }
    return groups.entries().map(([key, items]) => new Grouping(key, items));
  });
}

function toDictionary<T, K>(
  source: Iterable<T>,
  selectKey: Selector<T, K>,
  selectValue?: Selector<T, unknown>,
): Dictionary<K, unknown> {
  const dictionary = new Dictionary<K, unknown>();
  for (const item of source) dictionary.add(selectKey(item), selectValue ? selectValue(item) : item);
  return dictionary;
}

function ordering(direction: 1 | -1) {
  return <T, K>(_type: TypeArgument, keyType: TypeArgument, source: Iterable<T>, selectKey: Selector<T, K>) =>
    new OrderedSequence(source).thenBy(keyType, selectKey, direction);
}

function furtherOrdering(direction: 1 | -1) {
  return <T, K>(_type: TypeArgument, keyType: TypeArgument, source: OrderedSequence<T>, selectKey: Selector<T, K>) =>
    source.thenBy(keyType, selectKey, direction);
}

export const sequenceLibrary = {
  range(start: number, count: number): Iterable<number> {
    if (count < 0) throw new ArgumentOutOfRangeException('count');
    return deferred(function* () {
      for (let offset = 0; offset < count; offset++) yield start + offset;
    });
  },
  where: <T>(source: Iterable<T>, test: Test<T>) => deferred(() => itemsOf(source).filter(test)),
  select: <T, R>(source: Iterable<T>, select: Selector<T, R>) => deferred(() => itemsOf(source).map(select)),
  selectMany: <T, R>(source: Iterable<T>, select: Selector<T, Iterable<R>>) =>
    deferred(() => itemsOf(source).flatMap((item) => itemsOf(select(item)))),
  skip: <T>(source: Iterable<T>, count: number) => deferred(() => itemsOf(source).drop(Math.max(count, 0))),
  take: <T>(source: Iterable<T>, count: number) => deferred(() => itemsOf(source).take(Math.max(count, 0))),
  takeLast: <T>(source: Iterable<T>, count: number) => deferred(() => (count > 0 ? [...source].slice(-count) : [])),
  append: <T>(source: Iterable<T>, item: T) => deferred(() => [...source, item]),
  concat: <T>(first: Iterable<T>, second: Iterable<T>) => deferred(() => [...first, ...second]),
  reverse: <T>(source: Iterable<T>) => deferred(() => [...source].reverse()),
  distinct: <T>(source: Iterable<T>) => distinctBy(source, (item) => item),
  distinctBy,
  groupBy,
  orderBy: ordering(1),
  orderByDescending: ordering(-1),
  thenBy: furtherOrdering(1),
  thenByDescending: furtherOrdering(-1),
  toList: <T>(source: Iterable<T>): T[] => [...source],
  toDictionary,
  any: <T>(source: Iterable<T>, test: Test<T> = always) => itemsOf(source).some(test),
  all: <T>(source: Iterable<T>, test: Test<T>) => itemsOf(source).every(test),
  contains: <T>(source: Iterable<T>, value: T) => itemsOf(source).some((item) => areEqual(item, value)),
  count: <T>(source: Iterable<T>, test: Test<T> = always) => itemsOf(source).filter(test).toArray().length,
  first: <T>(source: Iterable<T>, test: Test<T> = always) => firstOr(source, test, noItems),
  firstOrDefault: <T>(source: Iterable<T>, fallback: T) => firstOr(source, always, () => fallback),
  firstMatchOrDefault: <T>(source: Iterable<T>, test: Test<T>, fallback: T) => firstOr(source, test, () => fallback),
  last: <T>(source: Iterable<T>, test: Test<T> = always) => firstOr([...source].reverse(), test, noItems),
  lastOrDefault: <T>(source: Iterable<T>, fallback: T) => firstOr([...source].reverse(), always, () => fallback),
  lastMatchOrDefault: <T>(source: Iterable<T>, test: Test<T>, fallback: T) =>
    firstOr([...source].reverse(), test, () => fallback),
  single: <T>(source: Iterable<T>, test: Test<T> = always) => singleOr(source, test, noItems),
  singleOrDefault: <T>(source: Iterable<T>, fallback: T) => singleOr(source, always, () => fallback),
  singleMatchOrDefault: <T>(source: Iterable<T>, test: Test<T>, fallback: T) => singleOr(source, test, () => fallback),
  elementAt: <T>(source: Iterable<T>, index: number) => firstOr(itemsOf(source).drop(index), always, noItems),
  defaultIfEmpty: <T>(source: Iterable<T>, fallback: T) =>
    deferred(() => {
      const items = [...source];
      return items.length > 0 ? items : [fallback];
    }),
  aggregate<T, A>(source: Iterable<T>, seed: A, accumulate: (total: A, item: T) => A): A {
    let total = seed;
    for (const item of source) total = accumulate(total, item);
    return total;
  },
};
