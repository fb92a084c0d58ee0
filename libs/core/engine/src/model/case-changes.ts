import type { CaseCancellationType, CaseIssueType, CaseType, ValueOperation, ValueType } from '@wagewright/values';
import type { Effects } from './effects';
import type { CaseValueRow, Employee } from './facts';
import type { Localizations } from './plan';
import type { JsonText, Ticks } from './wire';

export interface CaseOwnerFacts {
  readonly employee: Employee;
  readonly caseValues: readonly CaseValueRow[];
}

export interface CaseValueInput {
  /** Numbers the values of a change, so that the caller can find their documents again. */
  readonly position: number;
  readonly fieldName: string;
  readonly slot: string | null;
  readonly divisionId: number | null;
  readonly operation: ValueOperation | null;
  readonly value: string | null;
  readonly start: Ticks | null;
  readonly end: Ticks | null;
  readonly created: Ticks | null;
  readonly culture: string | null;
  readonly tags: readonly string[] | null;
  readonly attributes: JsonText | null;
}

export interface CaseInput {
  readonly caseName: string;
  readonly caseSlot: string | null;
  readonly values: readonly CaseValueInput[];
  readonly relatedCases: readonly CaseInput[];
}

export interface CaseChangeInput {
  readonly userId: number;
  readonly employeeId: number | null;
  readonly divisionId: number | null;
  readonly reason: string | null;
  readonly forecast: string | null;
  readonly created: Ticks | null;
  readonly case: CaseInput;
  /** The stored change that this one cancels. */
  readonly cancels: CancelledChange | null;
  /** The cancellation removes the change whatever its case and its rules say. */
  readonly withdraw: boolean;
}

export interface CancelledChange {
  readonly caseName: string;
  readonly created: Ticks;
  readonly divisionId: number | null;
  readonly forecast: string | null;
  /** Its values are among the task's rows. */
  readonly valueIds: readonly number[];
}

export interface CaseIssue {
  readonly issueType: CaseIssueType;
  readonly number: number;
  readonly caseName: string;
  readonly caseSlot: string | null;
  readonly caseFieldName: string | null;
  readonly message: string;
}

export interface CaseRelationReference {
  readonly sourceCaseName: string;
  readonly sourceCaseSlot: string | null;
  readonly targetCaseName: string;
  readonly targetCaseSlot: string | null;
}

export interface NewCaseValue extends Omit<CaseValueRow, 'id' | 'revision' | 'forecast'> {
  /** Null for a value that a rule or a cancellation made. */
  readonly position: number | null;
  readonly fieldNameLocalizations: Localizations;
  readonly slotLocalizations: Localizations;
  readonly valueType: ValueType;
  readonly culture: string;
  readonly relation: CaseRelationReference | null;
}

export interface AcceptedCaseChange extends Effects {
  readonly status: 'accepted';
  readonly caseName: string;
  readonly caseNameLocalizations: Localizations;
  readonly caseType: CaseType;
  readonly cancellationType: CaseCancellationType;
  readonly employeeId: number | null;
  readonly divisionId: number | null;
  readonly reason: string;
  readonly forecast: string | null;
  readonly created: Ticks;
  /** If there are none, no change is stored. */
  readonly values: readonly NewCaseValue[];
  readonly ignoredValues: readonly NewCaseValue[];
}

export interface RefusedCaseChange {
  /** `failed` is an error in a rule, or a value that takes the place of a stored one. */
  readonly status: 'invalid' | 'failed';
  readonly issues: readonly CaseIssue[];
}

export type CaseChangeOutcome = AcceptedCaseChange | RefusedCaseChange;
