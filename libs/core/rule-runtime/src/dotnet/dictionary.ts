import { Decimal, Instant, quote } from '@wagewright/values';
import { Boxed, typeNameOf } from './boxing';
import { Composite } from './composites';
import { areEqual, type Equatable, isEquatable } from './equality';
import { ArgumentException, KeyNotFoundException } from './exceptions';
import { StringComparer } from './strings';
import { toText } from './text-format';
import { TimeSpan } from './time-span';

export class KeyValuePair<K, V> {
  constructor(
    readonly key: K,
    readonly value: V,
  ) {}

  equals(other: KeyValuePair<K, V>): boolean {
    return areEqual(this.key, other.key) && areEqual(this.value, other.value);
  }

  toString(): string {
    return `[${toText(this.key)}, ${toText(this.value)}]`;
  }
}

/** A text that is the same for keys of equal content. Undefined for an object that has no such text. */
function hashKey(key: unknown): string | undefined {
  if (typeof key === 'string') return `string ${key}`;
  if (key === null || typeof key !== 'object') return `${typeof key} ${String(key)}`;
  if (key instanceof Decimal) return `decimal ${key.normalized().toString()}`;
  if (key instanceof Instant || key instanceof TimeSpan) return `${typeNameOf(key)} ${key.ticks}`;
  if (key instanceof Boxed) return `${key.type} ${key.value}`;
  const items = key instanceof Composite ? [key.type.name, ...key.items].map(hashKey) : [undefined];
  return items.includes(undefined) ? undefined : JSON.stringify(items);
}

/** Keys are equal by content, so `1.0m` finds `1m`. Entries keep the order in which they were added. */
export class Dictionary<K, V> implements Iterable<KeyValuePair<K, V>> {
  private readonly pairs = new Map<unknown, KeyValuePair<K, V>>();
  /** Keys that only their own `equals` can tell apart. */
  private readonly objectKeys: Equatable[] = [];

  constructor(
    entries: Iterable<readonly [K, V]> = [],
    private readonly comparer: StringComparer | null = null,
  ) {
    for (const [key, value] of entries) this.set(key, value);
  }

  static withComparer<K, V>(comparer: StringComparer | null): Dictionary<K, V> {
    return new Dictionary<K, V>([], comparer);
  }

  static withCapacity<K, V>(): Dictionary<K, V> {
    return new Dictionary<K, V>();
  }

  static copyOf<K, V>(pairs: Iterable<KeyValuePair<K, V>>, comparer: StringComparer | null): Dictionary<K, V> {
    const copy = new Dictionary<K, V>([], comparer);
    for (const { key, value } of pairs) copy.add(key, value);
    return copy;
  }

  get count(): number {
    return this.pairs.size;
  }

  get keys(): K[] {
    return Array.from(this, (pair) => pair.key);
  }

  get values(): V[] {
    return Array.from(this, (pair) => pair.value);
  }

  find(key: K): V | undefined {
    return this.pairs.get(this.toMapKey(key))?.value;
  }

  get(key: K): V {
    const pair = this.pairs.get(this.toMapKey(key));
    if (!pair) throw new KeyNotFoundException(`The dictionary has no key ${quote(toText(key))}`);
    return pair.value;
  }

  getValueOrDefault(key: K, defaultValue: V): V {
    return this.containsKey(key) ? this.get(key) : defaultValue;
  }

  tryGetValue(key: K, setValue: (value: V) => void): boolean {
    const pair = this.pairs.get(this.toMapKey(key));
    if (pair) setValue(pair.value);
    return pair !== undefined;
  }

  set(key: K, value: V): void {
    const identity = this.toMapKey(key);
    const existing = this.pairs.get(identity);
    if (!existing && identity === key && isEquatable(key)) this.objectKeys.push(key);
    this.pairs.set(identity, new KeyValuePair(existing ? existing.key : key, value));
  }

  tryAdd(key: K, value: V): boolean {
    if (this.containsKey(key)) return false;
    this.set(key, value);
    return true;
  }

  add(key: K, value: V): void {
    if (!this.tryAdd(key, value)) throw new ArgumentException(`The dictionary already has ${quote(toText(key))}`);
  }

  containsKey(key: K): boolean {
    return this.pairs.has(this.toMapKey(key));
  }

  containsValue(value: V): boolean {
    return this.values.some((candidate) => areEqual(candidate, value));
  }

  remove(key: K): boolean {
    return this.pairs.delete(this.toMapKey(key));
  }

  clear(): void {
    this.pairs.clear();
  }

  entries(): [K, V][] {
    return Array.from(this, (pair) => [pair.key, pair.value]);
  }

  [Symbol.iterator](): Iterator<KeyValuePair<K, V>> {
    return this.pairs.values();
  }

  toJSON(): Record<string, V> {
    return Object.fromEntries(Array.from(this, (pair) => [toText(pair.key), pair.value]));
  }

  private toMapKey(key: K): unknown {
    const content = hashKey(typeof key === 'string' && this.comparer ? this.comparer.fold(key) : key);
    if (content !== undefined) return content;
    return isEquatable(key) ? (this.objectKeys.find((known) => areEqual(known, key)) ?? key) : key;
  }
}

export class Grouping<K, T> implements Iterable<T> {
  constructor(
    readonly key: K,
    private readonly items: readonly T[],
  ) {}

  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }
}
