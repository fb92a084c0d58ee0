import { ApiError, type CommonFields, type Resource } from '@wagewright/contracts';
import { Decimal, type Instant, quote } from '@wagewright/values';
import { type Directory, directoryOf } from '../exchange/directory';

export interface SaveOptions<Item> {
  readonly keepsStored: boolean;
  /** The `created` of a new item that has none. */
  readonly created: Instant;
  /** Which stored item it replaces, if not simply the one with the same key. */
  readonly match?: (item: Item, sameKey: Item | undefined, candidates: readonly Item[]) => Item | undefined;
  /** Fields that a replacement keeps where it has none of its own. */
  readonly keptIfMissing?: readonly (keyof Item & string)[];
}

/** The objects of one resource, by the id of their parent. It takes their keys from the resource, as Postgres's stores do. */
export class MemoryTable<Item extends CommonFields> {
  /** A write replaces the parent's list, so a copy of the map is a snapshot. */
  private byParent = new Map<number, readonly Item[]>();
  private lastId = 0;

  constructor(private readonly resource: Resource<Item>) {}

  of(parentId: number): readonly Item[] {
    return this.byParent.get(parentId) ?? [];
  }

  get(parentId: number, id: number): Item {
    const item = this.of(parentId).find((candidate) => candidate.id === id);
    if (!item) throw new ApiError(400, `There is no ${this.resource.label} with the id ${id}`);
    return item;
  }

  byNames(parentId: number): Map<string, Item> {
    const [field = 'name'] = this.resource.key;
    return new Map(this.of(parentId).map((item) => [String(item[field as keyof Item]), item]));
  }

  byName(parentId: number, name: string): Item {
    const item = this.byNames(parentId).get(name);
    if (!item) throw new ApiError(400, `There is no ${this.resource.label} ${quote(name)}`);
    return item;
  }

  directory(parentId: number): Directory {
    return directoryOf(this.resource.label, this.byNames(parentId));
  }

  save(parentId: number, item: Item, { keepsStored, created, match, keptIfMissing = [] }: SaveOptions<Item>): Item {
    const items = this.of(parentId);
    const key = this.uniqueKey(item);
    const sameKey = items.find((candidate) => this.uniqueKey(candidate) === key);
    const stored = match ? match(item, sameKey, items) : sameKey;
    if (stored && keepsStored) return stored;
    if (sameKey && sameKey !== stored) throw new ApiError(400, `The ${this.resource.label} ${key} exists already`);

    const missing = keptIfMissing.filter((field) => item[field] === null);
    const kept = ['id', 'created', ...this.resource.key, ...this.resource.fixed, ...missing];
    const saved = stored
      ? { ...item, ...Object.fromEntries(kept.map((field) => [field, stored[field as keyof Item]])) }
      : { ...item, id: ++this.lastId, created: item.created ?? created };
    this.byParent.set(parentId, stored ? items.with(items.indexOf(stored), saved) : [...items, saved]);
    return saved;
  }

  /** Gives a function that undoes all later writes. */
  checkpoint(): () => void {
    const snapshot = new Map(this.byParent);
    return () => (this.byParent = snapshot);
  }

  private uniqueKey(item: Item): string {
    const cells = this.resource.key.map((field): unknown => item[field as keyof Item]);
    return JSON.stringify(cells.map((cell) => (cell instanceof Decimal ? cell.normalized() : cell)));
  }
}
