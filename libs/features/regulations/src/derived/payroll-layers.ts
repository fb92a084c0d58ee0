import { ApiError, type CommonFields, type Payroll, type PayrollDates, type Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { type ClusterSet, compareNames, hasAllClusters, type Stack } from '@wagewright/engine';
import { now } from '@wagewright/platform';
import { Store } from '@wagewright/resources';
import { Instant, type OverrideType, quote } from '@wagewright/values';
import { payrollLayerStore, payrollStore } from '../definitions/payroll-stores';
import { regulationStore } from '../definitions/regulation-stores';
import { DefinitionsAt } from '../plan/definitions-at';
import { readLayerRegulations } from '../plan/layer-regulations';
import { isNamedBy } from './merging';

export type PayrollIds = Readonly<Record<'tenantId' | 'payrollId', number>>;

interface Layered extends CommonFields {
  readonly overrideType: OverrideType;
  readonly clusters?: readonly string[];
}

export interface StackChoice {
  /** Of the top entry; Active by default. */
  readonly overrideType?: OverrideType;
  readonly clusterSetName?: string | null;
}

/** A stored object with the id of its parent. */
export interface Owned<Item> {
  readonly item: Item;
  readonly parentId: number;
}

function versionAt(versions: readonly Regulation[], regulationDate: Instant): Regulation | undefined {
  const compare = (left: Instant | null, right: Instant | null): number =>
    (left ?? Instant.minValue).compare(right ?? Instant.minValue);
  return versions
    .filter(({ validFrom }) => !validFrom?.isAfter(regulationDate))
    .sort(
      (left, right) =>
        compare(left.validFrom, right.validFrom) || compare(left.created, right.created) || left.id - right.id,
    )
    .at(-1);
}

/** The whole definitions in a payroll's layers, for queries. A calculation uses the engine's plan instead. */
export class PayrollLayers {
  private constructor(
    readonly session: Session,
    readonly payroll: Payroll,
    /** The top one first. */
    readonly regulations: readonly Regulation[],
    readonly regulationDate: Instant,
    readonly evaluationDate: Instant,
  ) {}

  static async open(
    session: Session,
    { tenantId, payrollId }: PayrollIds,
    dates: PayrollDates,
  ): Promise<PayrollLayers> {
    const clock = now();
    const [regulationDate, evaluationDate] = [dates.regulationDate ?? clock, dates.evaluationDate ?? clock];
    const payroll = await payrollStore.get(session, { tenantId }, payrollId);
    const layers = await payrollLayerStore.all(session, { tenantId, payrollId }, sql`status = 'Active'`);
    const names = layers
      .sort((left, right) => right.level - left.level || right.priority - left.priority)
      .map(({ regulationName }) => regulationName);
    const available = await readLayerRegulations(session, tenantId, payroll, names);
    const known = new DefinitionsAt(session, evaluationDate).known(regulationStore, available);
    const regulations = names.flatMap(
      (name) =>
        versionAt(
          known.filter((version) => version.name === name),
          regulationDate,
        ) ?? [],
    );
    return new PayrollLayers(session, payroll, regulations, regulationDate, evaluationDate);
  }

  isNamed(wanted: readonly string[], name: string): boolean {
    return isNamedBy(
      wanted,
      name,
      this.regulations.flatMap(({ namespace }) => namespace ?? []),
    );
  }

  /** The active objects that were known at the evaluation date, in the order of their parents. */
  async read<Item extends CommonFields>(
    store: Store<Item>,
    parents: readonly CommonFields[] = this.regulations,
  ): Promise<Owned<Item>[]> {
    const itemsOf = await new DefinitionsAt(this.session, this.evaluationDate).read(store, parents);
    return parents.flatMap((parent) => itemsOf(parent).map((item) => ({ item, parentId: parent.id })));
  }

  /** Groups entries that come top layer first. */
  stacks<Item extends Layered>(
    entries: readonly Owned<Item>[],
    keyOf: (item: Item) => string,
    choice: StackChoice = {},
  ): Stack<Item>[] {
    const clusterSet = this.clusterSet(choice.clusterSetName ?? null);
    const items = entries
      .map(({ item }) => item)
      .filter(({ clusters = [] }) => hasAllClusters({ clusters }, clusterSet));
    return [...Map.groupBy(items, keyOf).values()].flatMap(([top, ...lower]): Stack<Item>[] =>
      top && top.overrideType === (choice.overrideType ?? 'Active') ? [[top, ...lower]] : [],
    );
  }

  private clusterSet(name: string | null): ClusterSet | null {
    const clusterSet = this.payroll.clusterSets.find((set) => set.name === name);
    if (name !== null && !clusterSet) throw new ApiError(400, `The payroll has no cluster set ${quote(name)}`);
    return clusterSet ?? null;
  }
}

export function nameOf({ name }: { readonly name: string }): string {
  return name;
}

export function byName(left: { readonly name: string }, right: { readonly name: string }): number {
  return compareNames(left.name, right.name);
}
