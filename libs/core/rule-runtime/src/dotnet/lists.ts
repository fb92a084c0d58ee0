import { type Comparer, comparerFor } from './comparison';
import { areEqual } from './equality';
import { checkIndex, checkRange } from './exceptions';
import { HashSet } from './hash-set';
import type { TypeArgument } from './type-argument';

function indexOf<T>(list: readonly T[], item: T): number {
  return list.findIndex((candidate) => areEqual(candidate, item));
}

type Test<T> = (item: T) => boolean;

function getRange<T>(list: readonly T[], index: number, count: number): T[] {
  checkRange(index, count, list.length);
  return list.slice(index, index + count);
}

function findOr<T>(list: readonly T[], index: number, fallback: T): T {
  return index < 0 ? fallback : (list[index] as T);
}

export const listLibrary = {
  asReadOnly: <T>(list: T[]) => list,
  withCapacity: (): unknown[] => [],
  getRange,
  removeRange(list: unknown[], index: number, count: number): void {
    checkRange(index, count, list.length);
    list.splice(index, count);
  },
  insertRange<T>(list: T[], index: number, items: Iterable<T>): void {
    checkRange(index, 0, list.length);
    for (const item of [...items, ...list.splice(index)]) list.push(item);
  },
  removeAll<T>(list: T[], match: Test<T>): number {
    const kept = list.filter((item) => !match(item));
    const removed = list.length - kept.length;
    list.length = 0;
    for (const item of kept) list.push(item);
    return removed;
  },
  find: <T>(list: readonly T[], match: Test<T>, fallback: T) => findOr(list, list.findIndex(match), fallback),
  findLast: <T>(list: readonly T[], match: Test<T>, fallback: T) => findOr(list, list.findLastIndex(match), fallback),
  findIndex: <T>(list: readonly T[], match: Test<T>) => list.findIndex(match),
  findAll: <T>(list: readonly T[], match: Test<T>) => list.filter(match),
  trueForAll: <T>(list: readonly T[], match: Test<T>) => list.every(match),
  convertAll: <T, R>(list: readonly T[], convert: (item: T) => R) => list.map(convert),
  sortBy<T>(list: T[], comparison: Comparer<T>): void {
    list.sort(comparison);
  },
  create: <T>(items: Iterable<T> = []): T[] => [...items],
  count: (list: readonly unknown[]) => list.length,
  get<T>(list: readonly T[], index: number): T | undefined {
    checkRange(index, 1, list.length);
    return list[index];
  },
  set<T>(list: T[], index: number, item: T): void {
    checkRange(index, 1, list.length);
    list[index] = item;
  },
  add<T>(list: T[], item: T): void {
    list.push(item);
  },
  addRange<T>(list: T[], items: Iterable<T>): void {
    for (const item of [...items]) list.push(item);
  },
  insert<T>(list: T[], index: number, item: T): void {
    checkRange(index, 0, list.length);
    list.splice(index, 0, item);
  },
  remove<T>(list: T[], item: T): boolean {
    const index = indexOf(list, item);
    if (index >= 0) list.splice(index, 1);
    return index >= 0;
  },
  removeAt(list: unknown[], index: number): void {
    checkRange(index, 1, list.length);
    list.splice(index, 1);
  },
  clear(list: unknown[]): void {
    list.length = 0;
  },
  reverse(list: unknown[]): void {
    list.reverse();
  },
  contains: <T>(list: readonly T[], item: T) => indexOf(list, item) >= 0,
  indexOf,
  exists: <T>(list: readonly T[], match: (item: T) => boolean) => list.some((item) => match(item)),
  forEach<T>(list: readonly T[], action: (item: T) => void): void {
    for (const item of [...list]) action(item);
  },
};

/** It needs the type of the items, which a list does not know. */
export function sortList(type: TypeArgument, list: unknown[]): void {
  list.sort(comparerFor(type));
}

export const arrayLibrary = {
  ...listLibrary,
  get<T>(array: readonly T[], index: number): T | undefined {
    checkIndex(index, array.length);
    return array[index];
  },
  set<T>(array: T[], index: number, item: T): void {
    checkIndex(index, array.length);
    array[index] = item;
  },
  empty: (): unknown[] => [],
  sort: sortList,
};

type Collection<T> = T[] | HashSet<T>;

/** For the interfaces that lists and sets share. */
export const collectionLibrary = {
  count: (items: Collection<unknown>) => (Array.isArray(items) ? items.length : items.count),
  contains: <T>(items: Collection<T>, item: T) =>
    Array.isArray(items) ? indexOf(items, item) >= 0 : items.contains(item),
  add: <T>(items: Collection<T>, item: T) => (Array.isArray(items) ? listLibrary.add(items, item) : items.add(item)),
  remove: <T>(items: Collection<T>, item: T) =>
    Array.isArray(items) ? listLibrary.remove(items, item) : items.remove(item),
  clear: (items: Collection<unknown>) => (Array.isArray(items) ? listLibrary.clear(items) : items.clear()),
};
