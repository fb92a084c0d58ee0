import { areEqual } from './comparison';
import { checkRange } from './exceptions';

function indexOf<T>(list: readonly T[], item: T): number {
  return list.findIndex((candidate) => areEqual(candidate, item));
}

export const listLibrary = {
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
