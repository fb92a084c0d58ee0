import type { Case, CaseField, CaseRelation, Collector, Lookup, WageType } from '@wagewright/contracts';
import type {
  LayerObject,
  PlanCase,
  PlanCaseField,
  PlanCaseRelation,
  PlanCollector,
  PlanLookup,
  PlanWageType,
  RuleId,
} from '@wagewright/engine';
import { toJsonText } from '../facts/facts';

// Stored definitions in the engine's form. Fields are picked one by one, so that a plan's hash changes only with what counts.

type RuleIds = (prefix: string) => RuleId;

function pick<Item, Key extends keyof Item>(item: Item, ...keys: Key[]): Pick<Item, Key> {
  return Object.fromEntries(keys.map((key) => [key, item[key]])) as Pick<Item, Key>;
}

function layerObject(item: Pick<WageType, 'id' | 'overrideType' | 'clusters' | 'attributes'>): LayerObject {
  return { ...pick(item, 'id', 'overrideType', 'clusters'), attributes: toJsonText(item.attributes) };
}

function planCaseField(field: CaseField): PlanCaseField {
  return {
    ...layerObject(field),
    ...pick(field, 'name', 'nameLocalizations', 'valueType', 'valueScope', 'culture', 'order', 'tags'),
    ...pick(field, 'timeType', 'timeUnit', 'periodAggregation', 'cancellationMode', 'valueCreationMode'),
    ...pick(field, 'valueMandatory', 'endMandatory', 'startDateType', 'endDateType'),
    ...pick(field, 'defaultStart', 'defaultEnd', 'defaultValue'),
    valueAttributes: toJsonText(field.valueAttributes),
  };
}

export function planCase(definition: Case, fields: readonly CaseField[], ruleOf: RuleIds): PlanCase {
  return {
    ...layerObject(definition),
    ...pick(definition, 'name', 'nameLocalizations', 'caseType', 'defaultReason', 'cancellationType', 'hidden'),
    ...pick(definition, 'baseCase', 'baseCaseFields', 'slots'),
    fields: fields.map(planCaseField),
    availableRule: ruleOf('available'),
    buildRule: ruleOf('build'),
    validateRule: ruleOf('validate'),
  };
}

export function planCaseRelation(relation: CaseRelation, ruleOf: RuleIds): PlanCaseRelation {
  return {
    ...layerObject(relation),
    ...pick(relation, 'sourceCaseName', 'sourceCaseSlot', 'targetCaseName', 'targetCaseSlot', 'order'),
    buildRule: ruleOf('build'),
    validateRule: ruleOf('validate'),
  };
}

export function planWageType(wageType: WageType, ruleOf: RuleIds): PlanWageType {
  return {
    ...layerObject(wageType),
    ...pick(wageType, 'name', 'nameLocalizations', 'description', 'valueType', 'calendar', 'culture'),
    ...pick(wageType, 'collectors', 'collectorGroups'),
    wageTypeNumber: wageType.wageTypeNumber.toString(),
    valueRule: ruleOf('value'),
    resultRule: ruleOf('result'),
  };
}

export function planCollector(collector: Collector, ruleOf: RuleIds): PlanCollector {
  return {
    ...layerObject(collector),
    ...pick(
      collector,
      'name',
      'nameLocalizations',
      'collectMode',
      'negated',
      'valueType',
      'culture',
      'collectorGroups',
    ),
    threshold: collector.threshold?.toString() ?? null,
    minResult: collector.minResult?.toString() ?? null,
    maxResult: collector.maxResult?.toString() ?? null,
    startRule: ruleOf('start'),
    applyRule: ruleOf('apply'),
    endRule: ruleOf('end'),
  };
}

export function planLookup(lookup: Lookup, rowsHash: string): PlanLookup {
  return {
    ...pick(lookup, 'id', 'name', 'overrideType', 'rangeMode'),
    rangeSize: lookup.rangeSize?.toString() ?? null,
    rowsHash,
  };
}
