import { ApiError, type CommonFields, describeProblem, limits, type Path, type Problem } from '@wagewright/contracts';
import { recordAudits } from './audits';
import type { Row } from './columns';
import { Keys } from './keys';
import type { Store, WriteContext } from './store';

export interface SaveRequest<Item> {
  readonly item: Item;
  /** Leaves a match as it is. */
  readonly keepsStored?: boolean;
}

export interface Saved<Item> {
  readonly item: Item;
  readonly outcome: 'created' | 'updated' | 'unchanged';
  readonly replaced: Item | null;
}

export interface SaveOptions<Item> {
  /** Which stored item an item replaces, given the one with the same key and those that share its first key field. */
  match(item: Item, sameKey: Item | undefined, candidates: readonly Item[]): Item | undefined;
  /** What a key that is taken answers; 400 by default. */
  readonly clashStatus?: number;
  /** Fields that a replacement keeps where it has none of its own. */
  readonly keptIfMissing?: readonly string[];
  /** Fields that a replacement keeps, beside the resource's fixed ones. */
  readonly fixed?: readonly string[];
  /** Leaves a match alone if replacing it would change nothing but its `updated`. */
  readonly skipsEqual?: boolean;
}

function replacement<Item extends CommonFields>(
  store: Store<Item>,
  stored: Item,
  item: Item,
  options: SaveOptions<Item>,
): Item {
  const missing = (options.keptIfMissing ?? []).filter((field) => (item as Row)[field] === null);
  const kept = ['id', 'created', ...store.resource.fixed, ...(options.fixed ?? []), ...missing];
  return { ...item, ...Object.fromEntries(kept.map((field) => [field, (stored as Row)[field]])) };
}

function isEqual<Item extends CommonFields>(store: Store<Item>, stored: Item, item: Item): boolean {
  return store.table.columns.all.every(
    (column) =>
      column.name === 'updated' ||
      column.toCell((stored as Row)[column.name]) === column.toCell((item as Row)[column.name]),
  );
}

/**
 * Checks and writes items of one parent: all that match nothing with one COPY, all replacements with one UPDATE.
 * The paths of its problems start with the item's index. The caller runs the resource's `afterChange`.
 */
export async function save<Item extends CommonFields>(
  store: Store<Item>,
  context: WriteContext,
  requests: readonly SaveRequest<Item>[],
  options: SaveOptions<Item>,
): Promise<Saved<Item>[]> {
  if (requests.length === 0) return [];
  const rules =
    (await store.hooks.prepareWrite?.(
      context,
      requests.map(({ item }) => item),
    )) ?? {};
  const items = requests.map(({ item }) => rules.normalise?.(item) ?? item);
  const keys = new Keys(store);
  const candidates = await keys.candidatesFor(context.transaction, context.ids, items);
  const storedByKey = new Map(candidates.map((candidate) => [keys.of(candidate), candidate]));

  const planned: Saved<Item>[] = [];
  const problems: Problem[] = [];
  const takenKeys = new Set<string>();
  let status = 400;
  for (const [index, given] of items.entries()) {
    if (problems.length >= limits.reportedProblems) break;
    const stored = options.match(given, storedByKey.get(keys.of(given)), candidates);
    if (stored && requests[index]?.keepsStored) {
      planned.push({ item: stored, outcome: 'unchanged', replaced: null });
      continue;
    }
    const item = stored ? { ...replacement(store, stored, given, options), updated: context.now } : given;
    const key = keys.of(item);
    const rival = storedByKey.get(key);
    const isRepeated = key !== null && takenKeys.has(key);
    if (isRepeated || (rival && rival.id !== stored?.id)) {
      problems.push({
        path: [index],
        message: `The ${keys.describe(item)} ${isRepeated ? 'is listed twice' : 'exists already'}`,
      });
      status = options.clashStatus ?? status;
    }
    if (key !== null) takenKeys.add(key);
    if (stored && options.skipsEqual && isEqual(store, stored, item)) {
      planned.push({ item: stored, outcome: 'unchanged', replaced: null });
      continue;
    }

    for (const { path, message } of (await rules.check?.(item, stored ?? null)) ?? []) {
      problems.push({ path: [index, ...path], message });
      status = rules.status ?? status;
    }
    planned.push({ item, outcome: stored ? 'updated' : 'created', replaced: stored ?? null });
  }
  if (problems.length > 0) throw ApiError.of(status, problems);

  const changes = planned.map(({ item, outcome, replaced }) => ({
    item,
    replaced: outcome === 'unchanged' ? item : replaced,
  }));
  for (const warning of (await store.hooks.review?.(context, changes)) ?? []) context.warn?.(warning);

  const itemsWith = (outcome: Saved<Item>['outcome']): Item[] =>
    planned.filter((plan) => plan.outcome === outcome).map(({ item }) => item);
  await store.table.update(context.transaction, itemsWith('updated'));
  const created = (await store.insert(context, itemsWith('created'))).values();
  const saved = planned.map((plan) =>
    plan.outcome === 'created' ? { ...plan, item: created.next().value ?? plan.item } : plan,
  );
  const written = saved.filter(({ outcome }) => outcome !== 'unchanged');
  await recordAudits(
    store,
    context,
    written.map(({ item }) => item.id),
  );
  await store.hooks.afterSave?.(context, written);
  return saved;
}

/** Adds items that must all be new. */
export async function saveNew<Item extends CommonFields>(
  store: Store<Item>,
  context: WriteContext,
  items: readonly Item[],
  clashStatus?: number,
): Promise<Item[]> {
  const index = items.findIndex(({ id }) => id !== 0);
  if (index >= 0)
    throw ApiError.of(400, [{ path: [index, 'id'], message: `A new ${store.resource.label} must not have an id` }]);
  const saved = await save(
    store,
    context,
    items.map((item) => ({ item })),
    { match: () => undefined, clashStatus },
  );
  const created = saved.map(({ item }) => item);
  await store.hooks.afterChange?.(context, created);
  return created;
}

/** Adds one item, or replaces `stored` with it. A refusal is a plain message. */
export async function saveOne<Item extends CommonFields>(
  store: Store<Item>,
  context: WriteContext,
  item: Item,
  stored?: Item,
): Promise<Item> {
  if (!stored && item.id !== 0) throw new ApiError(400, `A new ${store.resource.label} must not have an id`);
  const saved = await save(store, context, [{ item }], { match: () => stored }).catch((error: unknown) => {
    if (!(error instanceof ApiError) || error.problems.length === 0) throw error;
    const lines = error.problems.map(({ path, message }) => describeProblem({ path: path.slice(1), message }));
    throw new ApiError(error.status, lines.join('\n'));
  });
  const items = saved.map((outcome) => outcome.item);
  await store.hooks.afterChange?.(context, items);
  return items[0] ?? item;
}

/** Gives any refusal of `work` its place in the request or file. */
export async function at<Result>(path: Path, work: () => Promise<Result> | Result): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const problems = error.problems.length > 0 ? error.problems : [{ path: [], message: error.message }];
    throw ApiError.of(
      error.status,
      problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] })),
    );
  }
}
