import type {
  CollectMode,
  Decimal,
  Instant,
  JobStatus,
  Json,
  JsonObject,
  Period,
  ValueContent,
  ValueType,
} from '@wagewright/values';
import type { JobFacts } from '../model';

export interface ValueStore<Value> {
  /** Null if absent. */
  get(key: string): Value | null;
  /** Null removes. */
  set(key: string, value: Value | null): void;
  entries(): [key: string, value: Value][];
}

/** What the rules of a payrun, its wage types and its collectors share. */
export interface PayrunScope {
  /** In a retro period it is still the job that was started: take the period from the payroll scope. */
  readonly job: JobFacts;
  readonly phase: 'Setup' | 'Reevaluation';
  /** While a past period is recalculated, the period of the job that caused it. Else null. */
  readonly retroPeriod: Period | null;
  readonly periodName: string;
  readonly cycleName: string;
  readonly jobAttributes: ValueStore<Json>;
  readonly payrunValues: ValueStore<string>;
  /** Using it throws where there is no employee. */
  readonly employeeValues: ValueStore<string>;
  readonly results: ResultReader;

  /** The employee fails once all rules have run, so that every missing fact is named at once. */
  reportMissingFact(message: string): void;
  /** Replaces an earlier one of the same name and slot. */
  setPayrunResult(result: NewPayrunResult): void;
  payrunResult(name: string, slot?: string | null): ValueContent;
  /** Null, with a warning, if unknown. */
  wageTypeNumberOf(name: string): Decimal | null;
  /** Null if unknown. */
  wageTypeNameOf(number: Decimal): string | null;
  /** Of the running pass. 0 without a result; also, with a warning, if unknown. */
  wageTypeValue(numberOrName: Decimal | string): Decimal;
  collectorValue(name: string): Decimal;
}

export interface PayrunEndScope {
  /** By employee identifier, in employee order. */
  readonly employeeValues: ReadonlyMap<string, ReadonlyMap<string, string>>;
}

interface ResultOptions {
  /** Defaults to the payroll scope's. */
  readonly period?: Period | null;
  readonly tags?: readonly string[] | null;
  readonly attributes?: JsonObject | null;
  readonly valueType?: ValueType | null;
  readonly culture?: string | null;
}

/** Without a `valueType` it is told from the value. */
export interface NewPayrunResult extends ResultOptions {
  readonly name: string;
  readonly slot?: string | null;
  readonly value: NonNullable<ValueContent>;
}

export interface NewCustomResult extends ResultOptions {
  readonly source: string;
  readonly value: Decimal;
}

export interface ResultQuery {
  readonly kind: 'wageType' | 'collector';
  /** Wage types by number or name; collectors by name. */
  readonly keys: readonly (Decimal | string)[];
  readonly forecast?: string | null;
  readonly jobStatus?: JobStatus | null;
  readonly tags?: readonly string[] | null;
  /** Only for consolidated queries: leaves out the corrections of retro periods. */
  readonly noRetro?: boolean;
}

export interface FoundCustomResult {
  readonly source: string;
  readonly period: Period;
  readonly value: Decimal;
  readonly tags: readonly string[] | null;
  readonly attributes: JsonObject | null;
}

export interface FoundResult {
  /** Null for a collector. */
  readonly wageTypeNumber: Decimal | null;
  readonly name: string;
  readonly period: Period;
  readonly value: Decimal;
  readonly tags: readonly string[] | null;
  readonly attributes: JsonObject | null;
}

export interface FoundOwnedCustomResult extends FoundResult, FoundCustomResult {}

export interface FoundPayment extends FoundResult {
  /** The name of the division that paid it, unless that is the job's own. */
  readonly otherDivision: string | null;
}

export interface FoundCorrection {
  readonly period: Period;
  readonly value: Decimal;
  /** What stood for the period before this job. */
  readonly previous: Decimal;
  readonly own: Decimal;
}

/** The employee's stored results. Every member throws where there is no employee. */
export interface ResultReader {
  /** Every result that starts in the range, originals and corrections alike, oldest first. */
  inRange(query: ResultQuery, start: Instant, end: Instant): FoundResult[];
  customInRange(query: ResultQuery, start: Instant, end: Instant): FoundOwnedCustomResult[];
  /** The newest result of each period, from the one that holds `from` up to, not including, the running one. */
  consolidated(query: ResultQuery, from: Instant): FoundResult[];
  customConsolidated(query: ResultQuery, from: Instant): FoundOwnedCustomResult[];
  /** The newest result of each period that starts in the range: for the sums of another period or cycle. */
  consolidatedIn(query: ResultQuery, range: Period): FoundResult[];
  /** For the query's first wage type: new minus old, for each period that this job corrected. */
  retroDifferences(query: ResultQuery): Decimal[];
  retroCorrections(query: ResultQuery): FoundCorrection[];
  /** For the query's first wage type: all that retro jobs have changed of it in the current period. */
  correctedByLaterJobs(query: ResultQuery): Decimal;
  /** For the query's first key: what was paid for each period of a cycle, in any division and without corrections. */
  paidInCycle(query: ResultQuery, cycle: Period): FoundPayment[];
}

/** The result that a wage type or collector is about to get. */
export interface ResultDraft {
  tags: readonly string[] | null;
  readonly resultAttributes: ValueStore<Json>;
  addCustomResult(result: NewCustomResult): void;
  /** Throws unless the date lies before the job's period. */
  scheduleRetro(date: Instant, tags?: readonly string[] | null): void;
}

export interface WageTypeFacts {
  readonly number: Decimal;
  readonly name: string;
  readonly description: string | null;
  readonly calendar: string | null;
  readonly collectors: readonly string[];
  readonly collectorGroups: readonly string[];
  readonly attributes: JsonObject | null;
}

export interface WageTypeScope extends ResultDraft {
  readonly definition: WageTypeFacts;
  /** Null in the value function. */
  readonly value: Decimal | null;
  readonly executionCount: number;
  /** For this wage type only. */
  setCollectorEnabled(name: string, isEnabled: boolean): void;
  /** Both only raise a flag. */
  restart(): void;
  abort(reason: string | null): void;
}

export interface CollectorFacts {
  readonly name: string;
  readonly collectMode: CollectMode;
  readonly negated: boolean;
  readonly collectorGroups: readonly string[];
  readonly threshold: Decimal | null;
  readonly minResult: Decimal | null;
  readonly maxResult: Decimal | null;
  readonly attributes: JsonObject | null;
}

export interface CollectorFigures {
  readonly result: Decimal;
  readonly count: Decimal;
  readonly summary: Decimal;
  readonly minimum: Decimal;
  readonly maximum: Decimal;
  readonly average: Decimal;
}

export interface CollectorScope extends ResultDraft {
  readonly definition: CollectorFacts;
  /** As they were when the call began. */
  readonly figures: CollectorFigures;
  /** In the apply function, the wage type that is being collected. Else null. */
  readonly incoming: { readonly wageType: WageTypeFacts; readonly value: Decimal } | null;
  /** Set an empty list to reset the collector. */
  values: readonly Decimal[];
}
