import type { CommonFields } from '@wagewright/contracts';
import { type Session, identifier, sql } from '@wagewright/database';
import { quote } from '@wagewright/values';
import type { Column, Row } from './columns';
import type { OwnerIds, Store } from './store';

/** Tells the items of one parent apart by their resource's key. */
export class Keys<Item extends CommonFields> {
  private readonly columns: Column[];

  constructor(private readonly store: Store<Item>) {
    this.columns = store.resource.key.flatMap((name) => store.table.columns.find(name) ?? []);
  }

  /** Null for a resource without a key. */
  of(item: Item): string | null {
    if (this.columns.length === 0) return null;
    return this.columns.map((column) => column.toCell((item as Row)[column.name])).join('\0');
  }

  /** `wage type with wageTypeNumber "100"`. */
  describe(item: Item): string {
    const given = this.columns.filter(({ name }) => (item as Row)[name] !== null);
    const parts = given.map(({ name }) => `${name} ${quote(String((item as Row)[name]))}`);
    return `${this.store.resource.label} with ${parts.join(' and ')}`;
  }

  /** The stored items that agree with one of these in the first key field. */
  async candidatesFor(session: Session, ids: OwnerIds, items: readonly Item[]): Promise<Item[]> {
    const [first] = this.columns;
    if (!first) return [];
    return this.store.all(
      session,
      ids,
      sql`${identifier(first.name)} = ANY(${first.arrayOf(items as readonly Row[])})`,
    );
  }
}
