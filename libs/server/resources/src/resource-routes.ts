import {
  ApiError,
  type AuditOperations,
  type CommonFields,
  describeProblem,
  limits,
  type ListQuery,
  type Problem,
} from '@wagewright/contracts';
import { violatedConstraint, type Database, type Session, sql } from '@wagewright/database';
import { Answer, type Caller } from '@wagewright/platform';
import { now } from '@wagewright/utilities';
import { Instant } from '@wagewright/values';
import { Attribute } from './attributes';
import { auditsOf, recordAudits } from './audits';
import { Columns, type Row } from './columns';
import { list, type Listed, listRows } from './listing';
import { saveOne } from './save';
import { idOf, type OwnerIds, type Store, type WriteContext, type WritePolicy } from './store';

export interface ResourceRequest<Body = unknown> {
  readonly caller: Caller;
  readonly ids: OwnerIds;
  readonly query: ListQuery;
  readonly body: Body;
}

type Target = Pick<ResourceRequest, 'caller' | 'ids'> & Pick<WriteContext, 'warn'>;

/** Answers with what `work` gives, and with the warnings of its write as notices. */
export async function withWarnings<Request extends object, Body>(
  request: Request,
  status: number,
  work: (request: Request & Pick<WriteContext, 'warn'>) => Promise<Body>,
): Promise<Answer<Body>> {
  const notices: string[] = [];
  const warn = ({ message }: Problem): void => void (notices.length < limits.reportedProblems && notices.push(message));
  return new Answer(status, await work({ ...request, warn }), notices);
}

/** What the ordinary routes of a resource do. */
export class ResourceRoutes<Item extends CommonFields> {
  constructor(
    private readonly database: Database,
    private readonly policy: WritePolicy,
    private readonly store: Store<Item>,
  ) {}

  async list(request: ResourceRequest): Promise<Listed<Item>> {
    const { ids, query } = request;
    const { hooks, table } = this.store;
    await this.store.checkParents(this.database, ids);
    const narrowing = (await hooks.listFilter?.(request, this.database)) ?? sql`true`;
    const source = sql`SELECT * FROM ${table.name} WHERE ${this.store.ownedBy(ids)} AND ${narrowing}`;
    const complete = (items: Item[]): Item[] => items.map((item) => hooks.trim?.(item, query) ?? item);
    return list(this.database, { source, columns: table.columns, complete }, query);
  }

  async get({ ids }: Target): Promise<Item> {
    await this.store.checkParents(this.database, ids);
    return this.store.get(this.database, ids, this.idIn(ids));
  }

  create({ body: item, ...target }: ResourceRequest<Item>): Promise<Item> {
    return this.write(target, (context) => saveOne(this.store, context, item));
  }

  update({ body: item, ...target }: ResourceRequest<Item>): Promise<Item> {
    if (item.id !== this.idIn(target.ids)) throw new ApiError(400, 'The body must have the same id as the path');
    return this.change(target, (context, stored) => saveOne(this.store, context, item, stored));
  }

  remove(target: Target): Promise<void> {
    const { hooks, table } = this.store;
    return this.change(target, async (context, item) => {
      await hooks.beforeRemove?.(context, item);
      await context.transaction.rows(sql`DELETE FROM ${table.name} WHERE id = ${item.id}`);
      await hooks.afterChange?.(context, [item]);
    });
  }

  /** Rules are compiled from their current sources whenever they are used, so this only has to check them. */
  rebuild(target: Target): Promise<void> {
    return this.change(target, async (context, item) => {
      const rules = await this.store.hooks.prepareWrite?.(context, [item]);
      const problems = (await rules?.check?.(item, item)) ?? [];
      if (problems.length > 0) throw new ApiError(rules?.status ?? 400, problems.map(describeProblem).join('\n'));
    });
  }

  async getAttribute(target: Target): Promise<string> {
    await this.get(target);
    return this.attributeIn(this.database, target.ids).get();
  }

  changeAttribute<Result>(
    target: Target,
    work: (attribute: Attribute, now: Instant) => Promise<Result>,
  ): Promise<Result> {
    const { store } = this;
    return this.change(target, async (context, replaced) => {
      const result = await work(this.attributeIn(context.transaction, target.ids), context.now);
      if (store.hooks.review) {
        const item = await store.get(context.transaction, target.ids, replaced.id);
        for (const warning of await store.hooks.review(context, [{ item, replaced }])) context.warn?.(warning);
      }
      await recordAudits(store, context, [replaced.id]);
      return result;
    });
  }

  async listAudits(audits: AuditOperations<Item>, request: ResourceRequest): Promise<Listed<Item>> {
    const { id } = await this.get(request);
    return listRows(this.database, auditsOf(this.store, audits, id), new Columns<Item>(audits.schema), request.query);
  }

  async getAudit(audits: AuditOperations<Item>, target: Target): Promise<Item> {
    const { id } = await this.get(target);
    const auditId = idOf(target.ids, 'auditId');
    const columns = new Columns<Item>(audits.schema);
    const [row] = await this.database.rows<Row>(
      sql`SELECT ${columns.selection} FROM (${auditsOf(this.store, audits, id)}) AS audits WHERE id = ${auditId}`,
    );
    if (!row) throw new ApiError(400, `There is no audit record with the id ${auditId}`);
    return columns.fromRow(row);
  }

  private attributeIn(session: Session, ids: OwnerIds): Attribute {
    return new Attribute(session, this.store.table.name, this.idIn(ids), String(ids['attributeName']));
  }

  /** Other writers of the item wait, so that none writes back what another has just changed. */
  private change<Result>(
    target: Target,
    work: (context: WriteContext, item: Item) => Promise<Result>,
  ): Promise<Result> {
    const { store } = this;
    const { ids } = target;
    return this.write(target, async (context) => {
      const id = this.idIn(ids);
      await context.transaction.rows(
        sql`SELECT FROM ${store.table.name} WHERE id = ${id} AND ${store.ownedBy(ids)} FOR NO KEY UPDATE`,
      );
      return work(context, await store.get(context.transaction, ids, id));
    });
  }

  private idIn(ids: OwnerIds): number {
    return idOf(ids, this.store.resource.idName);
  }

  /** A transaction below the parents in the path, all of which are checked. */
  async write<Result>(
    { caller, ids, warn }: Target,
    work: (context: WriteContext) => Promise<Result>,
  ): Promise<Result> {
    try {
      return await this.database.transaction(async (transaction) => {
        await this.store.checkParents(transaction, ids);
        return work({ transaction, ids, now: now(), policy: this.policy, caller, warn });
      });
    } catch (error) {
      const broken = violatedConstraint(error);
      if (!broken) throw error;
      const { label, name } = this.store.resource;
      if (broken.table === name || broken.kind === 'unique')
        throw new ApiError(409, `Another request changed what this ${label} depends on; try again`);
      throw new ApiError(409, `The ${label} is still used by a ${broken.table}; set its status to Inactive instead`);
    }
  }
}
