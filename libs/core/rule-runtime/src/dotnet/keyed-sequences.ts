import { Dictionary, Grouping } from './dictionary';
import { HashSet } from './hash-set';
import { deferred, iterate, type Selector } from './sequences';
import type { StringComparer } from './strings';

type Comparer = StringComparer | null;

function itself<T>(item: T): T {
  return item;
}

/** Groups by key. A key without items has an empty one. */
export class Lookup<K, T> implements Iterable<Grouping<K, T>> {
  private readonly groups = new Dictionary<K, T[]>();

  static of<S, K, T>(source: Iterable<S>, selectKey: Selector<S, K>, select: Selector<S, T>): Lookup<K, T> {
    const lookup = new Lookup<K, T>();
    for (const item of source) {
      const key = selectKey(item);
      lookup.groups.tryAdd(key, []);
      lookup.groups.get(key).push(select(item));
    }
    return lookup;
  }

  get count(): number {
    return this.groups.count;
  }

  get(key: K): T[] {
    return this.groups.find(key) ?? [];
  }

  contains(key: K): boolean {
    return this.groups.containsKey(key);
  }

  [Symbol.iterator](): Iterator<Grouping<K, T>> {
    return iterate(this.groups.entries()).map(([key, items]) => new Grouping(key, items));
  }
}

function distinctBy<T, K>(source: Iterable<T>, selectKey: Selector<T, K>, comparer: Comparer = null): Iterable<T> {
  return deferred(() => {
    const seen = new HashSet<K>([], comparer);
    return iterate(source).filter((item) => seen.add(selectKey(item)));
  });
}

function toDictionary<T, K>(
  source: Iterable<T>,
  selectKey: Selector<T, K>,
  selectValue: Selector<T, unknown> = itself,
  comparer: Comparer = null,
): Dictionary<K, unknown> {
  const dictionary = new Dictionary<K, unknown>([], comparer);
  for (const item of source) dictionary.add(selectKey(item), selectValue(item));
  return dictionary;
}

function join<A, B, K, R>(
  outer: Iterable<A>,
  inner: Iterable<B>,
  outerKey: Selector<A, K>,
  innerKey: Selector<B, K>,
  combine: (left: A, right: B) => R,
): Iterable<R> {
  return deferred(() => {
    const lookup = Lookup.of(inner, innerKey, itself);
    // As in SQL, null matches nothing.
    const partnersOf = (key: K): B[] => (key === null ? [] : lookup.get(key));
    return iterate(outer).flatMap((item) => partnersOf(outerKey(item)).map((partner) => combine(item, partner)));
  });
}

/** The part of LINQ that tells items apart by their content or their keys. */
export const keyedSequenceLibrary = {
  distinct: <T>(source: Iterable<T>, comparer: Comparer = null) => distinctBy(source, itself, comparer),
  distinctBy,
  union: <T>(first: Iterable<T>, second: Iterable<T>) => deferred(() => new HashSet([...first, ...second])),
  except: <T>(first: Iterable<T>, second: Iterable<T>) =>
    deferred(() => {
      const seen = new HashSet(second);
      return iterate(first).filter((item) => seen.add(item));
    }),
  intersect: <T>(first: Iterable<T>, second: Iterable<T>) =>
    deferred(() => {
      const wanted = new HashSet(second);
      return iterate(first).filter((item) => wanted.remove(item));
    }),
  groupBy: <T, K>(source: Iterable<T>, selectKey: Selector<T, K>, select: Selector<T, unknown> = itself) =>
    deferred(() => Lookup.of(source, selectKey, select)),
  groupInto: <T, K, R>(source: Iterable<T>, selectKey: Selector<T, K>, combine: (key: K, items: Iterable<T>) => R) =>
    deferred(() => iterate(Lookup.of(source, selectKey, itself)).map((group) => combine(group.key, group))),
  toLookup: <T, K>(source: Iterable<T>, selectKey: Selector<T, K>, select: Selector<T, unknown> = itself) =>
    Lookup.of(source, selectKey, select),
  toHashSet: <T>(source: Iterable<T>, comparer: Comparer = null) => new HashSet(source, comparer),
  toDictionary,
  join,
};
