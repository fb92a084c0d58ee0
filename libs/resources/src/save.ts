import { ApiError, type CommonFields, limits, type Problem } from '@wagewright/contracts';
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
}

export interface SaveOptions<Item> {
  /** Which stored item an item replaces, given the one with the same key and those that share its first key field. */
  match(item: Item, sameKey: Item | undefined, candidates: readonly Item[]): Item | undefined;
  /** Fields that a replacement keeps where it has none of its own. */
  readonly keptIfMissing?: readonly string[];
  /** Fields that a replacement keeps, beside the resource's fixed ones. */
  readonly fixed?: readonly string[];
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

/**
 * Checks and writes items of one parent: all that match nothing with one COPY, all replacements with one UPDATE.
 * The paths of its problems start with the item's index. The caller runs the resource's `settle`.
 */
export async function save<Item extends CommonFields>(
  store: Store<Item>,
  context: WriteContext,
  requests: readonly SaveRequest<Item>[],
  options: SaveOptions<Item>,
): Promise<Saved<Item>[]> {
  if (requests.length === 0) return [];
  const rules =
    (await store.behaviour.open?.(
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
      planned.push({ item: stored, outcome: 'unchanged' });
      continue;
    }
    const item = stored ? { ...replacement(store, stored, given, options), updated: context.now } : given;
    const key = keys.of(item);
    const rival = storedByKey.get(key);
    if (key !== null && takenKeys.has(key))
      problems.push({ path: [index], message: `The ${keys.describe(item)} is listed twice` });
    else if (rival && rival.id !== stored?.id)
      problems.push({ path: [index], message: `The ${keys.describe(item)} exists already` });
    if (key !== null) takenKeys.add(key);

    for (const { path, message } of (await rules.check?.(item, stored ?? null)) ?? []) {
      problems.push({ path: [index, ...path], message });
      status = rules.status ?? status;
    }
    planned.push({ item, outcome: stored ? 'updated' : 'created' });
  }
  if (problems.length > 0) throw ApiError.of(status, problems);

  const itemsWith = (outcome: Saved<Item>['outcome']): Item[] =>
    planned.filter((plan) => plan.outcome === outcome).map(({ item }) => item);
  await store.table.update(context.transaction, itemsWith('updated'));
  const created = (await store.insert(context, itemsWith('created'))).values();
  return planned.map((plan) =>
    plan.outcome === 'created' ? { ...plan, item: created.next().value ?? plan.item } : plan,
  );
}
