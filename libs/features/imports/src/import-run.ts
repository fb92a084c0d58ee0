import { type CommonFields, formatPath, type ImportReport, type Path, type Problem } from '@wagewright/contracts';
import type { Transaction } from '@wagewright/database';
import { type Directory, directoryOf } from '@wagewright/payroll';
import {
  at,
  type OwnerIds,
  save,
  type SaveOptions,
  type Store,
  type WriteContext,
  type WritePolicy,
} from '@wagewright/resources';
import type { Instant } from '@wagewright/values';

type Entry<Item> = Item & { readonly updateMode: 'Update' | 'NoUpdate' };

export interface ImportOptions<Item> extends Partial<SaveOptions<Item>> {
  /** The caller runs the resource's `afterChange` later, once more of the file is in. */
  readonly defersAfterChange?: boolean;
  /** Items without `created` are left for their resource to date. */
  readonly isUndated?: boolean;
  /** They are neither audited nor, if they are webhooks, refused for their receiver. */
  readonly skipsPolicy?: boolean;
  /** By default warnings go to the import's report. */
  readonly warn?: WriteContext['warn'];
}

/** An entry of the file, its place there, and the stored object that it became. */
export interface Imported<Given, Item> {
  readonly entry: Given;
  readonly path: Path;
  readonly item: Item;
}

const MAX_WARNINGS = 200;

/** One import in its transaction. */
export class ImportRun {
  readonly warnings: ImportReport['warnings'] = [];
  private readonly countsByKind = new Map<string, ImportReport['counts'][number]>();

  constructor(
    readonly transaction: Transaction,
    readonly now: Instant,
    readonly createdObjectDate: Instant | null,
    readonly isBulk: boolean,
    readonly policy: WritePolicy,
    /** An export leaves alone what is stored already as it says. */
    private readonly skipsEqual = false,
  ) {}

  get counts(): ImportReport['counts'] {
    return [...this.countsByKind.values()];
  }

  contextFor(ids: OwnerIds, hasPolicy = true): WriteContext {
    return { transaction: this.transaction, ids, now: this.now, policy: hasPolicy ? this.policy : undefined };
  }

  /** Creates or replaces the entries of one list of the file, each by its update mode. */
  async save<Item extends CommonFields, Given extends Entry<Item>>(
    store: Store<Item>,
    ids: OwnerIds,
    path: Path,
    entries: readonly Given[],
    options: ImportOptions<NoInfer<Item>> = {},
  ): Promise<Imported<Given, Item>[]> {
    const warn = options.warn ?? ((warning: Problem): void => this.warn([...path, ...warning.path], warning.message));
    const context = { ...this.contextFor(ids, !options.skipsPolicy), warn };
    const fallbackDate = options.isUndated ? null : this.createdObjectDate;
    const requests = entries.map((entry) => ({
      item: { ...entry, created: entry.created ?? fallbackDate },
      keepsStored: entry.updateMode === 'NoUpdate',
    }));
    const saved = await at(path, () =>
      save<Item>(store, context, requests, {
        match: (_, sameKey) => sameKey,
        fixed: store.resource.key,
        skipsEqual: this.skipsEqual,
        ...options,
      }),
    );
    for (const { outcome } of saved) this.count(store.resource.label, outcome);

    const written = saved.filter(({ outcome }) => outcome !== 'unchanged').map(({ item }) => item);
    if (written.length > 0 && !options.defersAfterChange)
      await at(path, () => store.hooks.afterChange?.(context, written));
    return entries.map((entry, index) => ({ entry, path: [...path, index], item: saved[index]?.item ?? entry }));
  }

  async directory(store: Store, ids: OwnerIds, names: readonly (string | null)[]): Promise<Directory> {
    const items = await store.byNames(this.transaction, ids, names);
    return directoryOf(store.resource.label, items);
  }

  count(kind: string, outcome: 'created' | 'updated' | 'unchanged', count = 1): void {
    const counts = this.countsByKind.get(kind) ?? { kind, created: 0, updated: 0, unchanged: 0 };
    counts[outcome] += count;
    this.countsByKind.set(kind, counts);
  }

  warn(path: Path, message: string): void {
    if (this.warnings.length < MAX_WARNINGS) this.warnings.push({ path: formatPath(path), message });
  }
}
