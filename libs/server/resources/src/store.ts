import { ApiError, type CommonFields, type Problem, type Resource } from '@wagewright/contracts';
import { allOf, identifier, type Session, sql, type Sql, type Transaction } from '@wagewright/database';
import { type Caller, Settings } from '@wagewright/platform';
import { type Instant, quote } from '@wagewright/values';
import type { Row } from './columns';
import { type ExtraCells, Table, tableName } from './table';

/** The ids of an object's parents, by the names that they have in its path. */
export type OwnerIds = Readonly<Record<string, number | string>>;

export function idOf(ids: OwnerIds, name: string): number {
  const id = ids[name];
  if (typeof id !== 'number') throw new Error(`The id ${name} is missing`);
  return id;
}

/** What the settings ask of a write. */
export type WritePolicy = Pick<Settings, 'auditedGroups' | 'webhookNetworks'>;

export interface WriteContext {
  readonly transaction: Transaction;
  readonly ids: OwnerIds;
  readonly now: Instant;
  /** Without it nothing is audited, and any receiver of a webhook is taken. */
  readonly policy?: WritePolicy;
  /** Absent where the write does not come through the resource's own routes. */
  readonly caller?: Caller;
  /** Takes what is stored although it looks wrong. The path starts with the item's index. */
  readonly warn?: (warning: Problem) => void;
}

/** How the items of one write are prepared. */
export interface WriteRules<Item> {
  /** Runs before an item is matched by its key. */
  normalise?(item: Item): Item;
  /** The paths are relative to the item. `stored` is what it replaces. */
  check?(item: Item, stored: Item | null): readonly Problem[] | Promise<readonly Problem[]>;
  /** What the problems of `check` answer; 400 by default. */
  readonly status?: number;
}

/** What a resource has beyond its schema. */
export interface StoreHooks<Item> {
  /** Loads once what is needed to prepare all the items. */
  prepareWrite?(context: WriteContext, items: readonly Item[]): WriteRules<Item> | Promise<WriteRules<Item>>;
  /** Gives warnings on items that are being stored, or throws. Unlike `check`, it also runs when one attribute is set. */
  review?(context: WriteContext, changes: readonly { item: Item; replaced: Item | null }[]): Promise<Problem[]>;
  /** Runs after any write or deletion among a parent's items, in its transaction. */
  afterChange?(context: WriteContext, items: readonly Item[]): Promise<void>;
  /** Runs in the transaction that has stored the items. */
  afterSave?(context: WriteContext, saved: readonly { item: Item; replaced: Item | null }[]): Promise<void>;
  /** Narrows its list to what the caller may see and has asked for. */
  listFilter?(request: { caller: Caller; ids: OwnerIds; query: Row }, session: Session): Sql | Promise<Sql>;
  /** Leaves out of a listed item what the query does not want. */
  trim?(item: Item, query: Row): Item;
  beforeRemove?(context: WriteContext, item: Item): Promise<void>;
}

/** The stored objects of one resource. Every read and write is confined to the parents in its ids. */
export class Store<Item extends CommonFields = CommonFields> {
  readonly table: Table<Item>;

  constructor(
    readonly resource: Resource<Item>,
    readonly hooks: StoreHooks<NoInfer<Item>> = {},
  ) {
    this.table = new Table(resource.service, resource.name, resource.schema);
  }

  ownedBy(ids: OwnerIds): Sql {
    return ownership(this.resource, ids);
  }

  all(session: Session, ids: OwnerIds, condition: Sql = sql`true`): Promise<Item[]> {
    return this.table.read(session, allOf([this.ownedBy(ids), condition]));
  }

  /** Another parent's object looks like an unknown one. */
  async get(session: Session, ids: OwnerIds, id: number): Promise<Item> {
    const [item] = await this.all(session, ids, sql`id = ${id}`);
    if (!item) throw new ApiError(400, `There is no ${this.resource.label} with the id ${id}`);
    return item;
  }

  /** The items whose first key field, a name or an identifier, is one of these. */
  async byNames(session: Session, ids: OwnerIds, names: Iterable<string | null>): Promise<Map<string, Item>> {
    const [field = 'name'] = this.resource.key;
    const items = await this.all(session, ids, sql`${identifier(field)} = ANY(${[...new Set(names)]})`);
    return new Map(items.map((item) => [(item as Row)[field] as string, item]));
  }

  async byName(session: Session, ids: OwnerIds, name: string): Promise<Item> {
    const item = (await this.byNames(session, ids, [name])).get(name);
    if (!item) throw new ApiError(400, `There is no ${this.resource.label} ${quote(name)}`);
    return item;
  }

  insert({ transaction, ids, now }: WriteContext, items: readonly Item[]): Promise<Item[]> {
    const owners = ownerCells(this.resource, ids);
    const dated = items.map((item) => ({ ...item, created: item.created ?? now, updated: item.created ?? now }));
    return this.table.insert<Item>(transaction, dated, () => owners);
  }

  /** Checks every link of the path, from the tenant down to the item's parent. */
  async checkParents(session: Session, ids: OwnerIds): Promise<void> {
    for (let parent = this.resource.parent; parent?.parent; parent = parent.parent) {
      const id = idOf(ids, parent.idName);
      const rows = await session.rows(
        sql`SELECT FROM ${tableName(parent.service, parent.name)} WHERE id = ${id} AND ${ownership(parent, ids)}`,
      );
      if (rows.length === 0) throw new ApiError(404, `There is no ${parent.label} with the id ${id}`);
    }
  }
}

function ownerCells({ parent }: Resource, ids: OwnerIds): ExtraCells {
  return parent ? { tenantId: idOf(ids, 'tenantId'), [parent.idName]: idOf(ids, parent.idName) } : {};
}

function ownership(resource: Resource, ids: OwnerIds): Sql {
  return allOf(Object.entries(ownerCells(resource, ids)).map(([column, id]) => sql`${identifier(column)} = ${id}`));
}

/** A problem at `field` unless the id is null or names an object of these parents. */
export async function checkReference(
  session: Session,
  store: Pick<Store, 'all' | 'resource'>,
  ids: OwnerIds,
  field: string,
  id: number | null,
): Promise<Problem[]> {
  if (id === null || (await store.all(session, ids, sql`id = ${id}`)).length > 0) return [];
  return [{ path: [field], message: `There is no ${store.resource.label} with the id ${id}` }];
}

/** The common fields of an object that the server itself is about to store. */
export const unsaved = { id: 0, status: 'Active', created: null, updated: null } as const;
