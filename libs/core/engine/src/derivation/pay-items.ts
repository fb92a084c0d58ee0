import { Decimal, type Json, type ValueType } from '@wagewright/values';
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
import { compareNames, Directory } from './directory';
import { firstSet, hasAllClusters, hasAnyCluster, joined, mergedByKey, rulesOf, type Stack, stacksOf } from './stacks';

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

/** `101.10` and `101.1` are one wage type. */
export function wageTypeKey(number: Decimal): string {
  return number.normalized().toString();
}

function optionalDecimal(text: string | null): Decimal | null {
  return text === null ? null : Decimal.parse(text);
}

/** In YAML, an attribute's value is text. */
function isSwitchedOn(attribute: Json | undefined): boolean {
  return attribute === true || (typeof attribute === 'string' && attribute.toLowerCase() === 'true');
}

function columnOf(stack: Stack<PlanWageType | PlanCollector>, valueType: ValueType | null): ResultColumn {
  const [{ id, name, culture }] = stack;
  const nameLocalizations = firstSet(stack, (entry) => entry.nameLocalizations);
  return { id, name, nameLocalizations, valueType: valueType ?? DEFAULT_VALUE_TYPE, culture };
}

function deriveCollector(stack: Stack<PlanCollector>, position: number, rules: readonly Rule[]): DerivedCollector {
  const [{ name, collectMode, negated, valueType }] = stack;
  return {
    position,
    name,
    collectMode,
    negated,
    column: { ...columnOf(stack, valueType), collectMode, negated },
    collectorGroups: joined(stack, (entry) => entry.collectorGroups),
    threshold: optionalDecimal(firstSet(stack, (entry) => entry.threshold)),
    minResult: optionalDecimal(firstSet(stack, (entry) => entry.minResult)),
    maxResult: optionalDecimal(firstSet(stack, (entry) => entry.maxResult)),
    attributes: mergedByKey(stack, (entry) => entry.attributes),
    startRules: rulesOf(stack, (entry) => entry.startRule, rules),
    applyRules: rulesOf(stack, (entry) => entry.applyRule, rules),
    endRules: rulesOf(stack, (entry) => entry.endRule, rules),
  };
}

export function derivePayItems(
  regulations: readonly PlanRegulation[],
  namespaces: readonly string[],
  rules: readonly Rule[],
  selection: PayItemSelection,
): PayItems {
  const collectorEntries = regulations
    .flatMap((regulation) => regulation.collectors)
    .filter((entry) => hasAllClusters(entry, selection.collectors));
  const collectors = stacksOf(collectorEntries, (entry) => entry.name)
    .sort(([left], [right]) => compareNames(left.name, right.name))
    .map((stack, position) => deriveCollector(stack, position, rules));

  const numberOf = (entry: PlanWageType): Decimal => Decimal.parse(entry.wageTypeNumber).normalized();
  const deriveWageType = (stack: Stack<PlanWageType>, position: number): DerivedWageType => {
    const [top] = stack;
    const { itemised } = selection;
    const names = joined(stack, (entry) => entry.collectors);
    const groups = joined(stack, (entry) => entry.collectorGroups);
    const valueType = firstSet(stack, (entry) => entry.valueType);
    const attributes = mergedByKey(stack, (entry) => entry.attributes);
    const takes = (collector: DerivedCollector): boolean =>
      names.includes(collector.name) || collector.collectorGroups.some((group) => groups.includes(group));
    return {
      position,
      number: numberOf(top),
      name: top.name,
      column: { ...columnOf(stack, valueType), wageTypeNumber: numberOf(top).toString() },
      description: firstSet(stack, (entry) => entry.description),
      calendar: firstSet(stack, (entry) => entry.calendar),
      collectors: names,
      collectorGroups: groups,
      attributes,
      isKeptInRetro: isSwitchedOn(attributes?.['retro.keep']),
      valueRules: rulesOf(stack, (entry) => entry.valueRule, rules),
      resultRules: rulesOf(stack, (entry) => entry.resultRule, rules).reverse(),
      feeds: collectors.filter(takes),
      itemisesFields: itemised !== null && stack.every((entry) => hasAnyCluster(entry, itemised)),
    };
  };
  const wageTypeEntries = regulations
    .flatMap((regulation) => regulation.wageTypes)
    .filter((entry) => hasAllClusters(entry, selection.wageTypes));
  const wageTypes = stacksOf(wageTypeEntries, (entry) => numberOf(entry).toString())
    .sort(([left], [right]) => numberOf(left).compare(numberOf(right)))
    .map(deriveWageType);

  return {
    wageTypes: new Directory(wageTypes, namespaces),
    wageTypesByNumber: new Map(wageTypes.map((wageType) => [wageType.column.wageTypeNumber, wageType])),
    collectors: new Directory(collectors, namespaces),
    layout: { wageTypes: wageTypes.map(({ column }) => column), collectors: collectors.map(({ column }) => column) },
  };
}
