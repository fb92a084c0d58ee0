import { type Comparer, comparerFor } from './comparison';
import { areEqual } from './equality';
import { ArgumentOutOfRangeException, InvalidOperationException } from './exceptions';
import { HashSet } from './hash-set';
import { listLibrary } from './lists';
import { ruleSupport } from './rule-support';
import { StringComparer } from './strings';
import type { TypeArgument } from './type-argument';
import { isOfType, unbox } from './unboxing';

type Test<T> = (item: T) => boolean;
export type Selector<T, R> = (item: T) => R;

const always = (): boolean => true;

/** Like LINQ, it does its work anew each time it is read, and so sees later changes of its source. */
export function deferred<T>(read: () => Iterable<T>): Iterable<T> {
  return { [Symbol.iterator]: () => read()[Symbol.iterator]() };
}

export function iterate<T>(source: Iterable<T>): IteratorObject<T, undefined> {
  return Iterator.from(source[Symbol.iterator]());
}

class OrderedSequence<T> implements Iterable<T> {
  constructor(
    private readonly source: Iterable<T>,
    private readonly order: Comparer<T> = () => 0,
  ) {}

  thenBy<K>(compareKeys: Comparer<K>, selectKey: Selector<T, K>, direction: 1 | -1): OrderedSequence<T> {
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

function keyOrder(keyType: TypeArgument, comparer?: StringComparer | null): Comparer<unknown> {
  return comparer
    ? (left, right) => comparer.compare(left as string | null, right as string | null)
    : comparerFor(keyType);
}

/** The first ordering of a sequence, or a further one for its ties. */
function ordering(direction: 1 | -1, isFurther: boolean) {
  return <T>(
    _type: TypeArgument,
    keyType: TypeArgument,
    source: Iterable<T>,
    selectKey: Selector<T, unknown>,
    comparer?: StringComparer | null,
  ) => {
    const ordered = isFurther ? (source as OrderedSequence<T>) : new OrderedSequence(source);
    return ordered.thenBy(keyOrder(keyType, comparer), selectKey, direction);
  };
}

function orderingOfItems(direction: 1 | -1) {
  return <T>(type: TypeArgument, source: Iterable<T>) =>
    new OrderedSequence(source).thenBy(comparerFor(type), (item) => item, direction);
}

function* whileMatching<T>(source: Iterable<T>, test: Test<T>): Iterable<T> {
  for (const item of source) {
    if (!test(item)) return;
    yield item;
  }
}

function* fromFirstMismatch<T>(source: Iterable<T>, test: Test<T>): Iterable<T> {
  let hasBegun = false;
  for (const item of source) {
    hasBegun ||= !test(item);
    if (hasBegun) yield item;
  }
}

function* zipped<A, B, R>(first: Iterable<A>, second: Iterable<B>, combine: (left: A, right: B) => R): Iterable<R> {
  const others = second[Symbol.iterator]();
  for (const item of first) {
    const other = others.next();
    if (other.done) return;
    yield combine(item, other.value);
  }
}

function aggregate<T, A>(source: Iterable<T>, seed: A, accumulate: (total: A, item: T) => A): A {
  let total = seed;
  for (const item of source) total = accumulate(total, item);
  return total;
}

export const sequenceLibrary = {
  empty: (): unknown[] => [],
  repeat: <T>(item: T, count: number) => ruleSupport.filledArray(count, item),
  asEnumerable: <T>(source: Iterable<T>) => source,
  ofType: (type: TypeArgument, source: Iterable<unknown>) =>
    deferred(() =>
      iterate(source)
        .filter((item) => isOfType(type, item))
        .map((item) => unbox(type, item)),
    ),
  cast: (type: TypeArgument, source: Iterable<unknown>) =>
    deferred(() => iterate(source).map((item) => unbox(type, item))),
  selectManyWith: <T, C, R>(source: Iterable<T>, select: Selector<T, Iterable<C>>, combine: (item: T, part: C) => R) =>
    deferred(() => iterate(source).flatMap((item) => iterate(select(item)).map((part) => combine(item, part)))),
  takeWhile: <T>(source: Iterable<T>, test: Test<T>) => deferred(() => whileMatching(source, test)),
  skipWhile: <T>(source: Iterable<T>, test: Test<T>) => deferred(() => fromFirstMismatch(source, test)),
  skipLast: <T>(source: Iterable<T>, count: number) =>
    deferred(() => [...source].slice(0, count > 0 ? -count : undefined)),
  prepend: <T>(source: Iterable<T>, item: T) => deferred(() => [item, ...source]),
  zip: <A, B, R>(first: Iterable<A>, second: Iterable<B>, combine: (left: A, right: B) => R) =>
    deferred(() => zipped(first, second, combine)),
  sequenceEqual<T>(first: Iterable<T>, second: Iterable<T>): boolean {
    const [left, right] = [[...first], [...second]];
    return left.length === right.length && left.every((item, index) => areEqual(item, right[index]));
  },
  elementAtOrDefault: <T>(source: Iterable<T>, index: number, fallback: T) =>
    index < 0 ? fallback : firstOr(iterate(source).drop(index), always, () => fallback),
  order: orderingOfItems(1),
  orderDescending: orderingOfItems(-1),
  range(start: number, count: number): Iterable<number> {
    if (count < 0) throw new ArgumentOutOfRangeException('count');
    return deferred(function* () {
      for (let offset = 0; offset < count; offset++) yield start + offset;
    });
  },
  where: <T>(source: Iterable<T>, test: Test<T>) => deferred(() => iterate(source).filter(test)),
  select: <T, R>(source: Iterable<T>, select: Selector<T, R>) => deferred(() => iterate(source).map(select)),
  selectMany: <T, R>(source: Iterable<T>, select: Selector<T, Iterable<R>>) =>
    deferred(() => iterate(source).flatMap((item) => iterate(select(item)))),
  skip: <T>(source: Iterable<T>, count: number) => deferred(() => iterate(source).drop(Math.max(count, 0))),
  take: <T>(source: Iterable<T>, count: number) => deferred(() => iterate(source).take(Math.max(count, 0))),
  takeLast: <T>(source: Iterable<T>, count: number) => deferred(() => (count > 0 ? [...source].slice(-count) : [])),
  append: <T>(source: Iterable<T>, item: T) => deferred(() => [...source, item]),
  concat: <T>(first: Iterable<T>, second: Iterable<T>) => deferred(() => [...first, ...second]),
  reverse: <T>(source: Iterable<T>) => deferred(() => [...source].reverse()),
  orderBy: ordering(1, false),
  orderByDescending: ordering(-1, false),
  thenBy: ordering(1, true),
  thenByDescending: ordering(-1, true),
  toList: <T>(source: Iterable<T>): T[] => [...source],

  any: <T>(source: Iterable<T>, test: Test<T> = always) => iterate(source).some(test),
  all: <T>(source: Iterable<T>, test: Test<T>) => iterate(source).every(test),
  contains: <T>(source: Iterable<T>, value: T) =>
    source instanceof HashSet ? source.contains(value) : iterate(source).some((item) => areEqual(item, value)),
  containsText: (source: Iterable<string>, value: string, comparer: StringComparer | null) =>
    new HashSet(source, comparer).contains(value),
  count: <T>(source: Iterable<T>, test: Test<T> = always) => iterate(source).filter(test).toArray().length,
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
  elementAt: <T>(source: Iterable<T>, index: number) => listLibrary.get([...source], index),
  defaultIfEmpty: <T>(source: Iterable<T>, fallback: T) =>
    deferred(() => {
      const items = [...source];
      return items.length > 0 ? items : [fallback];
    }),
  aggregate,
  reduce<T>(source: Iterable<T>, accumulate: (total: T, item: T) => T): T {
    const items = [...source];
    return aggregate(items.slice(1), firstOr(items, always, noItems), accumulate);
  },
};
