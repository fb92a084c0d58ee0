import { type CaseType, type JsonObject, ValueError } from '@wagewright/values';
import { mergeRules, mergeStack, type Stack, stackDefinitions, stackedRules } from '../layering';
import type { ClusterSet, PlanCase, PlanCaseField, PlanCaseRelation, PlanRegulation, Rule } from '../model';
import { compareRelations, type Directory } from './directory';

export interface DerivedField extends Omit<PlanCaseField, 'attributes' | 'valueAttributes'> {
  /** Of the case that holds the top definition. */
  readonly caseName: string;
  readonly caseType: CaseType;
  readonly attributes: JsonObject | null;
  readonly valueAttributes: JsonObject | null;
  /** On what its definitions disagree, or null. */
  readonly conflict: string | null;
}

type RuleProperty = 'availableRule' | 'buildRule' | 'validateRule';

export interface DerivedCase extends Omit<PlanCase, 'attributes' | 'fields' | RuleProperty> {
  readonly attributes: JsonObject | null;
  readonly ownFieldNames: readonly string[];
  readonly availableRules: readonly number[];
  readonly buildRules: readonly number[];
  readonly validateRules: readonly number[];
  readonly conflict: string | null;
}

export interface DerivedRelation extends Omit<PlanCaseRelation, 'attributes' | RuleProperty> {
  readonly buildRules: readonly number[];
  readonly validateRules: readonly number[];
}

function conflictIn<Entry>(stack: Stack<Entry>, what: string, properties: (keyof Entry & string)[]): string | null {
  const property = properties.find((name) => stack.some((entry) => entry[name] !== stack[0][name]));
  return property ? `The definitions of ${what} disagree on ${property}. Give it the same one in every layer.` : null;
}

export function deriveFields(regulations: readonly PlanRegulation[], clusterSet: ClusterSet | null): DerivedField[] {
  const definitions = regulations
    .flatMap((regulation) => regulation.cases)
    .flatMap(({ name, caseType, fields }) => fields.map((field) => ({ ...field, caseName: name, caseType })));
  return stackDefinitions(mergeRules.caseField, definitions, { clusterSet }).map((stack) => ({
    ...mergeStack(mergeRules.caseField, stack),
    conflict: conflictIn(stack, `case field ${stack[0].name}`, ['valueType', 'timeType', 'timeUnit', 'valueMandatory']),
  }));
}

export function deriveCases(
  regulations: readonly PlanRegulation[],
  rules: readonly Rule[],
  clusterSet: ClusterSet | null,
): DerivedCase[] {
  const definitions = regulations.flatMap((regulation) => regulation.cases);
  return stackDefinitions(mergeRules.case, definitions, { clusterSet }).map((stack) => {
    const { fields, availableRule, buildRule, validateRule, ...merged } = mergeStack(mergeRules.case, stack);
    return {
      ...merged,
      ownFieldNames: [...new Set(stack.flatMap((entry) => entry.fields.map(({ name }) => name)))],
      availableRules: stackedRules(stack, (entry) => entry.availableRule, rules),
      buildRules: stackedRules(stack, (entry) => entry.buildRule, rules),
      validateRules: stackedRules(stack, (entry) => entry.validateRule, rules),
      conflict: conflictIn(stack, `case ${merged.name}`, ['caseType']),
    };
  });
}

export function deriveRelations(regulations: readonly PlanRegulation[], rules: readonly Rule[]): DerivedRelation[] {
  const definitions = regulations.flatMap((regulation) => regulation.caseRelations);
  return stackDefinitions(mergeRules.caseRelation, definitions)
    .sort(([left], [right]) => compareRelations(left, right))
    .map((stack) => {
      const { attributes, buildRule, validateRule, ...merged } = mergeStack(mergeRules.caseRelation, stack);
      return {
        ...merged,
        buildRules: stackedRules(stack, (entry) => entry.buildRule, rules),
        validateRules: stackedRules(stack, (entry) => entry.validateRule, rules),
      };
    });
}

/** The fields of a case, inherited ones included, in their order. Throws for an unknown or circular base case. */
export function fieldsOfCase(
  derivedCase: DerivedCase,
  cases: Directory<DerivedCase>,
  fields: Directory<DerivedField>,
): DerivedField[] {
  const lineage = [derivedCase];
  for (let heir = derivedCase; heir.baseCase;) {
    const base = cases.find(heir.baseCase);
    if (!base) throw new ValueError(`Case ${heir.name} has the unknown base case ${heir.baseCase}`);
    if (lineage.includes(base)) throw new ValueError(`Case ${base.name} is, through ${heir.name}, its own base case`);
    lineage.unshift(base);
    heir = base;
  }

  const orders = new Map<DerivedField, number>();
  for (const { baseCaseFields, ownFieldNames } of lineage) {
    for (const { name, order } of [...baseCaseFields, ...ownFieldNames.map((name) => ({ name, order: null }))]) {
      const field = fields.find(name);
      if (field && !orders.has(field)) orders.set(field, order ?? field.order);
    }
  }
  return [...orders]
    .sort(([left, leftOrder], [right, rightOrder]) => leftOrder - rightOrder || left.id - right.id)
    .map(([field]) => field);
}
