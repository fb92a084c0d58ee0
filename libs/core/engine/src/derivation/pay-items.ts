import { Decimal, type ValueType } from '@wagewright/values';
import { type Merged, mergeRules, mergeStack, type Stack, stackDefinitions, stackedRules } from '../layering';
import { hasAnyCluster } from '../layering/clusters';
import type {
  ClusterSet,
  CollectorColumn,
  PlanCollector,
  PlanRegulation,
  PlanWageType,
  ResultColumn,
  ResultLayout,
  Rule,
  WageTypeColumn,
} from '../model';
import type { CollectorFacts, WageTypeFacts } from '../scopes';
import { isSwitchedOn } from './attributes';
import { compareNames, Directory } from './directory';

const DEFAULT_VALUE_TYPE: ValueType = 'Money';

export interface DerivedWageType extends WageTypeFacts {
  /** Among the wage types, and so in packed amounts. */
  readonly position: number;
  readonly column: WageTypeColumn;
  /** Both in the order in which they run. */
  readonly valueRules: readonly number[];
  readonly resultRules: readonly number[];
  readonly feeds: readonly DerivedCollector[];
  /** Whether the fields that it reads become custom results. */
  readonly itemisesFields: boolean;
  /** Whether a retro period leaves it as it was paid, as a tax that falls due on the pay day needs. */
  readonly isKeptInRetro: boolean;
}

export interface DerivedCollector extends CollectorFacts {
  /** Among the collectors. */
  readonly position: number;
  readonly column: CollectorColumn;
  readonly startRules: readonly number[];
  readonly applyRules: readonly number[];
  readonly endRules: readonly number[];
}

export interface PayItemSelection {
  readonly wageTypes: ClusterSet | null;
  readonly collectors: ClusterSet | null;
  readonly itemised: ClusterSet | null;
}

/** The wage types and collectors that a pass calculates, in their order. */
export interface PayItems {
  readonly wageTypes: Directory<DerivedWageType>;
  readonly wageTypesByNumber: ReadonlyMap<string, DerivedWageType>;
  readonly collectors: Directory<DerivedCollector>;
  readonly layout: ResultLayout;
}

function optionalDecimal(text: string | null): Decimal | null {
  return text === null ? null : Decimal.parse(text);
}

function resultColumn(item: Merged<PlanWageType | PlanCollector>): ResultColumn {
  const { id, name, nameLocalizations, valueType, culture } = item;
  return { id, name, nameLocalizations, valueType: valueType ?? DEFAULT_VALUE_TYPE, culture };
}

function deriveCollector(stack: Stack<PlanCollector>, position: number, rules: readonly Rule[]): DerivedCollector {
  const merged = mergeStack(mergeRules.collector, stack);
  const { name, collectMode, negated, collectorGroups, attributes } = merged;
  return {
    position,
    name,
    collectMode,
    negated,
    column: { ...resultColumn(merged), collectMode, negated },
    collectorGroups,
    threshold: optionalDecimal(merged.threshold),
    minResult: optionalDecimal(merged.minResult),
    maxResult: optionalDecimal(merged.maxResult),
    attributes,
    startRules: stackedRules(stack, (entry) => entry.startRule, rules),
    applyRules: stackedRules(stack, (entry) => entry.applyRule, rules),
    endRules: stackedRules(stack, (entry) => entry.endRule, rules),
  };
}

export function derivePayItems(
  regulations: readonly PlanRegulation[],
  namespaces: readonly string[],
  rules: readonly Rule[],
  selection: PayItemSelection,
): PayItems {
  const collectorEntries = regulations.flatMap((regulation) => regulation.collectors);
  const collectors = stackDefinitions(mergeRules.collector, collectorEntries, { clusterSet: selection.collectors })
    .sort(([left], [right]) => compareNames(left.name, right.name))
    .map((stack, position) => deriveCollector(stack, position, rules));

  const numberOf = (entry: PlanWageType): Decimal => Decimal.parse(entry.wageTypeNumber).normalized();
  const deriveWageType = (stack: Stack<PlanWageType>, position: number): DerivedWageType => {
    const merged = mergeStack(mergeRules.wageType, stack);
    const { name, description, calendar, collectors: names, collectorGroups: groups, attributes } = merged;
    const number = numberOf(stack[0]);
    const { itemised } = selection;
    const takes = (collector: DerivedCollector): boolean =>
      names.includes(collector.name) || collector.collectorGroups.some((group) => groups.includes(group));
    return {
      position,
      number,
      name,
      column: { ...resultColumn(merged), wageTypeNumber: number.toString() },
      description,
      calendar,
      collectors: names,
      collectorGroups: groups,
      attributes,
      isKeptInRetro: isSwitchedOn(attributes?.['retro.keep']),
      valueRules: stackedRules(stack, (entry) => entry.valueRule, rules),
      resultRules: stackedRules(stack, (entry) => entry.resultRule, rules).reverse(),
      feeds: collectors.filter(takes),
      itemisesFields: itemised !== null && stack.every((entry) => hasAnyCluster(entry, itemised)),
    };
  };
  const wageTypeEntries = regulations.flatMap((regulation) => regulation.wageTypes);
  const wageTypes = stackDefinitions(mergeRules.wageType, wageTypeEntries, { clusterSet: selection.wageTypes })
    .sort(([left], [right]) => numberOf(left).compare(numberOf(right)))
    .map(deriveWageType);

  return {
    wageTypes: new Directory(wageTypes, namespaces),
    wageTypesByNumber: new Map(wageTypes.map((wageType) => [wageType.column.wageTypeNumber, wageType])),
    collectors: new Directory(collectors, namespaces),
    layout: { wageTypes: wageTypes.map(({ column }) => column), collectors: collectors.map(({ column }) => column) },
  };
}
