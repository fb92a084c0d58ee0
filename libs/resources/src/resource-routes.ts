import { ApiError, type CommonFields, describeProblem, type ListQuery, type ListReply } from '@wagewright/contracts';
import { brokenConstraintOf, type Database, sql } from '@wagewright/database';
import { now } from '@wagewright/platform';
import { list } from './listing';
import { save } from './save';
import { idOf, type OwnerIds, type Store, type WriteContext } from './store';

/** What the five ordinary routes of a resource do. */
export class ResourceRoutes<Item extends CommonFields> {
  constructor(
    private readonly database: Database,
    private readonly store: Store<Item>,
  ) {}

  async list(ids: OwnerIds, query: ListQuery): Promise<ListReply<Item>> {
    await this.store.checkParents(this.database, ids);
    const { name, columns } = this.store.table;
    const source = sql`SELECT * FROM ${name} WHERE ${this.store.ownedBy(ids)}`;
    return list(this.database, { source, columns, complete: (items) => items }, query);
  }

  async get(ids: OwnerIds): Promise<Item> {
    await this.store.checkParents(this.database, ids);
    return this.store.get(this.database, ids, this.idIn(ids));
  }

  create(ids: OwnerIds, item: Item): Promise<Item> {
    if (item.id !== 0) throw new ApiError(400, `A new ${this.store.resource.label} must not have an id`);
    return this.write(ids, (context) => this.saveOne(context, item, undefined));
  }

  update(ids: OwnerIds, item: Item): Promise<Item> {
    if (item.id !== this.idIn(ids)) throw new ApiError(400, 'The body must have the same id as the path');
    return this.write(ids, async (context) =>
      this.saveOne(context, item, await this.store.get(context.transaction, ids, item.id)),
    );
  }

  remove(ids: OwnerIds): Promise<void> {
    const { behaviour, table } = this.store;
    return this.write(ids, async (context) => {
      const item = await this.store.get(context.transaction, ids, this.idIn(ids));
      await behaviour.beforeRemove?.(context, item);
      await context.transaction.rows(sql`DELETE FROM ${table.name} WHERE id = ${item.id}`);
      await behaviour.settle?.(context, [item]);
    });
  }

  private idIn(ids: OwnerIds): number {
    return idOf(ids, this.store.resource.idName);
  }

  private async saveOne(context: WriteContext, item: Item, stored: Item | undefined): Promise<Item> {
    const saved = await save(this.store, context, [{ item }], { match: () => stored }).catch((error: unknown) => {
      if (!(error instanceof ApiError) || error.problems.length === 0) throw error;
      const lines = error.problems.map(({ path, message }) => describeProblem({ path: path.slice(1), message }));
      throw new ApiError(error.status, lines.join('\n'));
    });
    const items = saved.map((outcome) => outcome.item);
    await this.store.behaviour.settle?.(context, items);
    return items[0] ?? item;
  }

  private async write<Result>(ids: OwnerIds, work: (context: WriteContext) => Promise<Result>): Promise<Result> {
    try {
      return await this.database.transaction(async (transaction) => {
        await this.store.checkParents(transaction, ids);
        return work({ transaction, ids, now: now() });
      });
    } catch (error) {
      const broken = brokenConstraintOf(error);
      if (!broken) throw error;
      const { label, name } = this.store.resource;
      if (broken.table === name)
        throw new ApiError(409, `Another request changed what this ${label} depends on; try again`);
      throw new ApiError(409, `The ${label} is still used by a ${broken.table}; set its status to Inactive instead`);
    }
  }
}
