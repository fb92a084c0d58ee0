import { Dictionary } from './dictionary';
import type { StringComparer } from './strings';

/** Items without repeats, in the order in which they were added. */
export class HashSet<T> implements Iterable<T> {
  private readonly items: Dictionary<T, null>;

  constructor(
    items: Iterable<T> = [],
    private readonly comparer: StringComparer | null = null,
  ) {
    this.items = new Dictionary([], comparer);
    this.unionWith(items);
  }

  static withComparer<T>(comparer: StringComparer | null): HashSet<T> {
    return new HashSet<T>([], comparer);
  }

  get count(): number {
    return this.items.count;
  }

  add(item: T): boolean {
    return this.items.tryAdd(item, null);
  }

  contains(item: T): boolean {
    return this.items.containsKey(item);
  }

  remove(item: T): boolean {
    return this.items.remove(item);
  }

  clear(): void {
    this.items.clear();
  }

  unionWith(other: Iterable<T>): void {
    for (const item of [...other]) this.add(item);
  }

  exceptWith(other: Iterable<T>): void {
    for (const item of [...other]) this.remove(item);
  }

  intersectWith(other: Iterable<T>): void {
    const kept = new HashSet(other, this.comparer);
    this.exceptWith(this.items.keys.filter((item) => !kept.contains(item)));
  }

  overlaps(other: Iterable<T>): boolean {
    return [...other].some((item) => this.contains(item));
  }

  [Symbol.iterator](): Iterator<T> {
    return this.items.keys.values();
  }
}
