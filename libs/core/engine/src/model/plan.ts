import type {
  CancellationMode,
  CaseCancellationType,
  CaseType,
  CollectMode,
  FieldDateType,
  FieldTimeUnit,
  FunctionType,
  LookupRangeMode,
  OverrideType,
  PeriodAggregation,
  RuleFunction,
  RuleLanguage,
  TimeType,
  ValueCreationMode,
  ValueScope,
  ValueType,
} from '@wagewright/values';
import type { DecimalText, JsonText, Ticks } from './wire';

// Plans are stored with their jobs, so later releases must read this format: add to it, never change it.

/**
 * All that a payroll's regulations say, as known at one evaluation date. It holds only active objects that were
 * created by then, but every version of each regulation, since retro periods use the version valid in their time.
 */
export interface Plan {
  /** Which compiler output `code` holds. A plan of another format is compiled again from its sources. */
  readonly ruleFormat: number;
  /** The top layer first. */
  readonly layers: readonly PlanLayer[];
  readonly clusterSets: readonly ClusterSet[];
  readonly clusterSetNames: ClusterSetNames;
  readonly payrunRules: PayrunRules;
  readonly rules: readonly Rule[];
  readonly scripts: readonly Script[];
}

/** An index into `Plan.rules`. Null where the object has neither an expression nor actions for the function. */
export type RuleId = number | null;

/** Actions in the older form, whose subject is a field of the case. */
export interface FieldActions {
  readonly field: string;
  readonly actions: readonly string[];
}

export interface RuleSource {
  readonly function: RuleFunction;
  readonly language: RuleLanguage;
  readonly expression: string | null;
  readonly actions: readonly string[];
  readonly fieldActions?: readonly FieldActions[];
}

export interface Rule extends RuleSource {
  /** For messages, such as `wage type 100 (Salary) of regulation Base`. */
  readonly place: string;
  /** Null for a payrun's own rules. */
  readonly regulationId: number | null;
  readonly namespace: string | null;
  readonly code: string;
  readonly sealed: boolean;
}

export interface ScriptSource {
  readonly name: string;
  readonly language: RuleLanguage;
  /** Empty matches all. */
  readonly functionTypes: readonly FunctionType[];
  readonly value: string;
}

/** Shared code. Only the rules of its own regulation see it. */
export interface Script extends ScriptSource {
  readonly regulationId: number;
  readonly code: string;
}

export interface PayrunRules {
  readonly start: RuleId;
  readonly employeeAvailable: RuleId;
  readonly employeeStart: RuleId;
  readonly wageTypeAvailable: RuleId;
  readonly employeeEnd: RuleId;
  readonly end: RuleId;
}

export interface ClusterSet {
  readonly name: string;
  readonly includeClusters: readonly string[];
  readonly excludeClusters: readonly string[];
}

export interface ClusterSetNames {
  readonly case: string | null;
  readonly caseField: string | null;
  readonly caseValue: string | null;
  readonly collector: string | null;
  readonly collectorRetro: string | null;
  readonly wageType: string | null;
  readonly wageTypeRetro: string | null;
  readonly wageTypePeriod: string | null;
}

export interface PlanLayer {
  readonly regulationName: string;
  readonly level: number;
  readonly priority: number;
  /** In no order; empty if the name resolves to nothing. */
  readonly versions: readonly PlanRegulation[];
}

export interface PlanRegulation {
  readonly id: number;
  readonly name: string;
  readonly version: number;
  /** The names of the objects below already carry it. */
  readonly namespace: string | null;
  readonly validFrom: Ticks | null;
  readonly created: Ticks;
  readonly baseRegulations: readonly string[];
  readonly cases: readonly PlanCase[];
  readonly caseRelations: readonly PlanCaseRelation[];
  readonly wageTypes: readonly PlanWageType[];
  readonly collectors: readonly PlanCollector[];
  readonly lookups: readonly PlanLookup[];
}

/** Texts by culture. */
export type Localizations = Readonly<Record<string, string>> | null;

export interface LayerObject {
  /** Ids grow in the order of creation. */
  readonly id: number;
  readonly overrideType: OverrideType;
  readonly clusters: readonly string[];
  readonly attributes: JsonText | null;
}

export interface PlanCase extends LayerObject {
  readonly name: string;
  readonly nameLocalizations: Localizations;
  readonly caseType: CaseType;
  readonly defaultReason: string | null;
  readonly baseCase: string | null;
  readonly baseCaseFields: readonly { readonly name: string; readonly order: number | null }[];
  readonly cancellationType: CaseCancellationType;
  readonly hidden: boolean;
  readonly slots: readonly { readonly name: string; readonly nameLocalizations: Localizations }[];
  readonly fields: readonly PlanCaseField[];
  readonly availableRule: RuleId;
  readonly buildRule: RuleId;
  readonly validateRule: RuleId;
}

export interface PlanCaseField extends LayerObject {
  readonly name: string;
  readonly nameLocalizations: Localizations;
  readonly valueType: ValueType;
  readonly valueScope: ValueScope;
  readonly timeType: TimeType;
  readonly timeUnit: FieldTimeUnit;
  readonly periodAggregation: PeriodAggregation;
  readonly cancellationMode: CancellationMode;
  readonly valueCreationMode: ValueCreationMode;
  readonly culture: string | null;
  readonly valueMandatory: boolean;
  readonly endMandatory: boolean;
  readonly startDateType: FieldDateType;
  readonly endDateType: FieldDateType;
  readonly order: number;
  readonly defaultStart: string | null;
  readonly defaultEnd: string | null;
  readonly defaultValue: string | null;
  readonly tags: readonly string[];
  readonly valueAttributes: JsonText | null;
}

export interface PlanCaseRelation extends LayerObject {
  readonly sourceCaseName: string;
  readonly sourceCaseSlot: string | null;
  readonly targetCaseName: string;
  readonly targetCaseSlot: string | null;
  readonly order: number;
  readonly buildRule: RuleId;
  readonly validateRule: RuleId;
}

export interface PlanWageType extends LayerObject {
  readonly wageTypeNumber: DecimalText;
  readonly name: string;
  readonly nameLocalizations: Localizations;
  readonly description: string | null;
  readonly valueType: ValueType | null;
  readonly calendar: string | null;
  readonly culture: string | null;
  readonly collectors: readonly string[];
  readonly collectorGroups: readonly string[];
  readonly valueRule: RuleId;
  readonly resultRule: RuleId;
}

export interface PlanCollector extends LayerObject {
  readonly name: string;
  readonly nameLocalizations: Localizations;
  readonly collectMode: CollectMode;
  readonly negated: boolean;
  readonly valueType: ValueType | null;
  readonly culture: string | null;
  readonly collectorGroups: readonly string[];
  readonly threshold: DecimalText | null;
  readonly minResult: DecimalText | null;
  readonly maxResult: DecimalText | null;
  readonly startRule: RuleId;
  readonly applyRule: RuleId;
  readonly endRule: RuleId;
}

export interface PlanLookup {
  readonly id: number;
  readonly name: string;
  readonly overrideType: OverrideType;
  readonly rangeMode: LookupRangeMode;
  readonly rangeSize: DecimalText | null;
  /** The rows are stored apart, by this hash, and fetched when a rule first needs them. */
  readonly rowsHash: string;
}

/** An active value of a lookup, whenever it was created. */
export type LookupRow = readonly [
  key: string,
  rangeValue: DecimalText | null,
  value: string | null,
  created: Ticks,
  overrideType: OverrideType,
  valueLocalizations: Localizations,
];
