import { ApiError, type CommonFields, type Payroll, type PayrollDates, type Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import {
  type ClusterSet,
  type Layered,
  type Merged,
  type MergeRule,
  mergeStack,
  type Stack,
  stackDefinitions,
  topLayerFirst,
  versionAt,
} from '@wagewright/engine';
import { isInForce } from '@wagewright/payroll';
import { Store } from '@wagewright/resources';
import { now } from '@wagewright/utilities';
import { Instant, type OverrideType, quote } from '@wagewright/values';
import { payrollLayerStore, payrollStore } from '../definitions/payroll-stores';
import { readLayerRegulations } from '../plan/layer-regulations';
import { readChildren } from '../plan/read-definitions';
import { isNamedBy } from './name-matching';

export type PayrollIds = Readonly<Record<'tenantId' | 'payrollId', number>>;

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
    const names = topLayerFirst(layers).map(({ regulationName }) => regulationName);
    const available = await readLayerRegulations(session, tenantId, payroll, names);
    const known = available.filter((regulation) => isInForce(regulation, evaluationDate));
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
    const childrenOf = await readChildren(this.session, store, parents);
    return parents.flatMap((parent) =>
      childrenOf(parent)
        .filter((item) => isInForce(item, this.evaluationDate))
        .map((item) => ({ item, parentId: parent.id })),
    );
  }

  /** Groups entries that come top layer first. */
  stacks<Item extends Layered>(
    rule: MergeRule<NoInfer<Item>>,
    entries: readonly Owned<Item>[],
    { overrideType, clusterSetName = null }: StackChoice = {},
  ): Stack<Item>[] {
    const definitions = entries.map(({ item }) => item);
    return stackDefinitions(rule, definitions, { overrideType, clusterSet: this.clusterSet(clusterSetName) });
  }

  /** The objects of one kind, each merged over the layers. */
  async merged<Item extends Layered & CommonFields>(
    rule: MergeRule<NoInfer<Item>>,
    store: Store<Item>,
    choice: StackChoice = {},
  ): Promise<Merged<Item>[]> {
    return this.stacks(rule, await this.read(store), choice).map((stack) => mergeStack(rule, stack));
  }

  private clusterSet(name: string | null): ClusterSet | null {
    const clusterSet = this.payroll.clusterSets.find((set) => set.name === name);
    if (name !== null && !clusterSet) throw new ApiError(400, `The payroll has no cluster set ${quote(name)}`);
    return clusterSet ?? null;
  }
}
