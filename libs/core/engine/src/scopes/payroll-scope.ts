import type {
  Calendar,
  Decimal,
  Instant,
  Json,
  JsonObject,
  LogLevel,
  Period,
  TimeType,
  ValueContent,
  ValueType,
} from '@wagewright/values';
import type { WarningCode } from '../model';
import type { Employee, Surroundings, User } from '../model';

// Names of fields, lookups, wage types and collectors may be short or full: the engine applies the running rule's
// namespace. What a scope returns is shared between calls, so copy it before handing it to a rule that may change it.

/** What every rule can read. */
export interface PayrollScope {
  readonly surroundings: Surroundings;
  readonly user: User;
  readonly employee: Employee | null;
  /** Of the running rule's regulation. */
  readonly namespace: string | null;
  readonly evaluationDate: Instant;
  /** The fixed clock. */
  readonly now: Instant;
  /** The employee's, else the division's, else the tenant's, else en-US. */
  readonly culture: string;
  /** As `culture`, but the running wage type's or collector's own comes first. */
  readonly derivedCulture: string;
  /** The calendar in force: the running wage type's, else the employee's, the division's, the tenant's. */
  readonly calendar: Calendar;
  /** Null for the default calendar. */
  readonly calendarName: string | null;
  readonly period: Period;
  readonly cycle: Period;
  readonly caseValues: CaseValueReader;
  readonly lookups: LookupReader;

  /** Throws for an unknown name. The culture defaults to `culture`. */
  calendarNamed(name: string, culture?: string | null): Calendar;
  /** Dropped below the job's log level. */
  log(level: LogLevel, message: string, error?: string | null, comment?: string | null): void;
  addTask(task: NewTask): void;
  /** The body of the reply. Without one it is null, and there is a warning. */
  invokeWebhook(operation: string, message: Json): string | null;
  /** The engine puts the running rule's place in front and drops repeats. Name no employee and no amount. */
  warn(code: WarningCode, message: string): void;
}

export interface NewTask {
  readonly name: string;
  readonly instruction: string;
  readonly scheduled: Instant;
  readonly category: string | null;
  readonly attributes: JsonObject | null;
}

export interface FieldFacts {
  /** With its namespace, without a slot. */
  readonly name: string;
  readonly valueType: ValueType;
  readonly timeType: TimeType;
  readonly attributes: JsonObject | null;
  readonly valueAttributes: JsonObject | null;
}

/** A stretch of time with one value. */
export interface Slice {
  readonly period: Period;
  /** Null for a blank value, a Moment outside the period, or a prorated stretch without a work day. */
  readonly value: ValueContent;
  /** Whether the value is this stretch's share of an amount, not a rate that holds throughout. */
  readonly isProrated: boolean;
}

export interface FieldReading {
  readonly field: FieldFacts;
  readonly slot: string | null;
  /** Ordered by start. None means that the field has no value. */
  readonly slices: readonly Slice[];
}

/** A case value as it was entered. */
export interface RawCaseValue {
  readonly fieldName: string;
  readonly slot: string | null;
  readonly value: ValueContent;
  readonly start: Instant | null;
  readonly end: Instant | null;
  readonly created: Instant;
  readonly cancellationDate: Instant | null;
  readonly tags: readonly string[] | null;
  readonly attributes: JsonObject | null;
}

/** `Field:Slot` names a slot. An unknown field throws, unless a member says otherwise. */
export interface CaseValueReader {
  /** Null if unknown. */
  field(name: string): FieldFacts | null;
  /** The period defaults to the scope's. */
  read(name: string, period?: Period): FieldReading;
  /** Cuts the fields at each other's change dates. One reading for each name, in order; names may repeat. */
  readAligned(names: readonly string[], period?: Period): FieldReading[];
  /**
   * The field as one value, null without any. Shares and Moment amounts all add up; a rate is the first slice plus
   * the later ones that differ from it, with a warning; other content is the latest. Call it only when it is needed.
   */
  total(reading: FieldReading): ValueContent;
  /** The value in force at a moment. */
  rawAt(name: string, moment: Instant): RawCaseValue | null;
  /** The values that were created in a range, oldest first. None for an unknown field. */
  rawCreatedIn(name: string, range: Period): RawCaseValue[];
  /** The slots that have a visible value. */
  slots(name: string): string[];
}

export interface LookupBracket {
  readonly key: string;
  readonly value: string;
  readonly rangeStart: Decimal;
  /** `Decimal.maxValue` for an open last bracket. */
  readonly rangeEnd: Decimal;
  /** The part of the amount in this bracket. */
  readonly rangeValue: Decimal | null;
}

/**
 * Values are the stored text, in the given culture or else `derivedCulture`. A key that is a JSON array matches
 * whatever its spacing, escapes and trailing zeros. An unknown lookup answers nothing, with a warning.
 */
export interface LookupReader {
  /** Never warns. */
  has(name: string): boolean;
  byKey(name: string, key: string, culture?: string | null): string | null;
  byRange(name: string, amount: Decimal, key?: string | null, culture?: string | null): string | null;
  brackets(name: string, amount?: Decimal | null): LookupBracket[];
  /** `property` picks the factor from values that are JSON objects. */
  applyRange(name: string, amount: Decimal, property?: string | null): Decimal;
}
