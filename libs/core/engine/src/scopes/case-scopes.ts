import type { CaseType, Instant, Json, ValueContent, ValueType } from '@wagewright/values';
import type { ValueStore } from './payrun-scopes';

export interface CaseScope {
  readonly name: string;
  readonly caseType: CaseType;
  /** Writes last as long as the change is being built or validated. */
  readonly attributes: ValueStore<Json>;
}

/** A field of a change that is not stored yet. */
export interface PendingField {
  readonly name: string;
  readonly valueType: ValueType;
  readonly valueMandatory: boolean;
  readonly endMandatory: boolean;
  start: Instant | null;
  end: Instant | null;
  /** Setting it converts between whole and decimal numbers, and throws for content of another type. */
  value: ValueContent;
  tags: readonly string[];
  isAvailable: boolean;
  readonly attributes: ValueStore<Json>;
  readonly valueAttributes: ValueStore<Json>;
}

export interface PendingCase extends CaseScope {
  readonly slot: string | null;
  readonly cancellationDate: Instant | null;
  readonly fields: readonly PendingField[];
  /** Null for a field outside this case. Throws for one that the payroll does not know. */
  field(name: string): PendingField | null;
  /** As `field`, but adds a field from outside to the case. */
  includeField(name: string): PendingField;
}

export interface NewIssue {
  readonly message: string;
  readonly fieldName?: string | null;
  /** Only relations number their issues. */
  readonly number?: number;
}

export interface IssueList {
  readonly hasIssues: boolean;
  addIssue(issue: NewIssue): void;
}

export interface CaseChangeScope extends IssueList {
  readonly case: PendingCase;
  reason: string | null;
  forecast: string | null;
  /** Any case of the payroll, or null. */
  caseNamed(name: string): CaseScope | null;
}

export interface CaseRelationScope extends IssueList {
  readonly source: PendingCase;
  readonly target: PendingCase;
}
