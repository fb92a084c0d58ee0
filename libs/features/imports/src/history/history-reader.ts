import { type HistoryRow, type PayHistory, type ReferenceKind, referenceKinds } from '@wagewright/contracts';
import { identifier, type Session, sql } from '@wagewright/database';
import { divisionStore, employeeStore, userStore } from '@wagewright/organisation';
import { payrunStore, readUsedLayouts } from '@wagewright/payruns';
import { payrollStore } from '@wagewright/regulations';
import type { Store } from '@wagewright/resources';
import { historyTables, type TableList, tableLists } from './history-tables';
import { type IdKind, renumbered } from './renumbering';

export const referenceStores: Record<ReferenceKind, Store> = {
  users: userStore,
  divisions: divisionStore,
  employees: employeeStore,
  payrolls: payrollStore,
  payruns: payrunStore,
};

/** Reads a tenant's jobs and payments as the lists of an export, a page at a time. */
export class HistoryReader {
  private readonly namedIds = new Map<IdKind, Set<number>>(referenceKinds.map((kind) => [kind, new Set()]));

  private constructor(
    private readonly session: Session,
    private readonly tenantId: number,
    private readonly layouts: readonly HistoryRow<'layouts'>[],
    /** Of layouts that are equal, the first stands for all. */
    private readonly layoutIds: ReadonlyMap<number, number>,
  ) {}

  static async open(session: Session, tenantId: number): Promise<HistoryReader> {
    const all = await readUsedLayouts(session, tenantId);
    const groups = [
      ...Map.groupBy(all, ({ wageTypes, collectors }) => JSON.stringify([wageTypes, collectors])).values(),
    ];
    const layoutIds = new Map(groups.flatMap((group) => group.map(({ id }) => [id, group[0]?.id ?? id] as const)));
    return new HistoryReader(
      session,
      tenantId,
      all.filter(({ id }) => layoutIds.get(id) === id),
      layoutIds,
    );
  }

  /** Read them in this order: the last ones name the objects that the others have referred to. */
  lists(): Record<string, AsyncIterable<readonly object[]> | Iterable<readonly object[]>> {
    return {
      layouts: [this.layouts],
      ...Object.fromEntries(tableLists.map((list) => [list, this.pages(list)])),
      ...Object.fromEntries(referenceKinds.map((kind) => [kind, this.references(kind)])),
    };
  }

  /** Null as soon as a list is longer than in `bound`, which keeps a large tenant out of memory. */
  async readUpTo(bound: PayHistory): Promise<PayHistory | null> {
    const history: Record<string, object[]> = {};
    for (const [list, pages] of Object.entries(this.lists())) {
      const rows: object[] = (history[list] = []);
      for await (const page of pages) {
        for (const row of page) rows.push(row);
        if (rows.length > bound[list as keyof PayHistory].length) return null;
      }
    }
    return history as PayHistory;
  }

  private async *pages<List extends TableList>(list: List): AsyncGenerator<HistoryRow<List>[]> {
    const noting = (kind: IdKind, id: number): number => {
      this.namedIds.get(kind)?.add(id);
      return kind === 'layouts' ? (this.layoutIds.get(id) ?? id) : id;
    };
    for await (const rows of historyTables[list].read(this.session, this.tenantId))
      yield rows.map((row) => renumbered(list, row, noting));
  }

  private async *references(kind: ReferenceKind): AsyncGenerator<PayHistory[ReferenceKind]> {
    const { table, resource } = referenceStores[kind];
    yield await this.session.rows(sql`
      SELECT named.id, stored.${identifier(resource.key[0] ?? 'name')} AS name
      FROM unnest(${[...(this.namedIds.get(kind) ?? [])]}::int[]) AS named (id)
        LEFT JOIN ${table.name} AS stored ON stored.id = named.id AND stored."tenantId" = ${this.tenantId}
      ORDER BY named.id`);
  }
}
