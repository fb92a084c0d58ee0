import type { CaseInput, CaseOwnerFacts } from './case-changes';
import type { CaseValueRow, Surroundings, User } from './facts';
import type { Localizations } from './plan';
import type { JsonText, TickPeriod, Ticks } from './wire';

/** A question about a payroll's cases. Values of all divisions and forecasts are included. */
export interface CaseQuestion {
  readonly surroundings: Surroundings;
  readonly regulationDate: Ticks;
  readonly tenantCaseValues: readonly CaseValueRow[];
  readonly forecast: string | null;
}

interface UsersQuestion extends CaseQuestion {
  readonly user: User;
  readonly owner: CaseOwnerFacts | null;
  readonly clusterSetName: string | null;
}

/** `invalid` is a fault in the question, and `failed` one in a rule or the regulation. */
export type CaseAnswer<Value> =
  | { readonly status: 'answered'; readonly value: Value }
  | { readonly status: 'invalid' | 'failed'; readonly message: string };

export interface AvailableCasesInput extends UsersQuestion {
  readonly caseNames: readonly string[];
}

export interface BuildCaseInput extends UsersQuestion {
  readonly caseName: string;
  readonly reason: string | null;
  /** What has been entered so far. */
  readonly case: CaseInput | null;
}

export interface BuiltField {
  readonly name: string;
  readonly value: string | null;
  readonly start: Ticks | null;
  readonly end: Ticks | null;
  readonly tags: readonly string[];
  readonly attributes: JsonText | null;
  readonly valueAttributes: JsonText | null;
}

export interface BuiltCase {
  readonly name: string;
  readonly slot: string | null;
  readonly slotLocalizations: Localizations;
  readonly reason: string | null;
  readonly forecast: string | null;
  readonly attributes: JsonText | null;
  readonly fields: readonly BuiltField[];
  readonly relatedCases: readonly BuiltCase[];
}

export type CaseValueReading =
  | { readonly kind: 'inForce'; readonly moment: Ticks }
  | { readonly kind: 'createdIn'; readonly period: TickPeriod; readonly slot: string | null }
  | { readonly kind: 'slices'; readonly period: TickPeriod };

export interface CaseValuesInput extends CaseQuestion {
  /** Full names. */
  readonly fieldNames: readonly string[];
  readonly owners: readonly CaseOwnerFacts[];
  readonly reading: CaseValueReading;
}

export interface FoundCaseValue {
  readonly caseValueId: number;
  /** The stretch, and what the value comes to in it. */
  readonly slice?: TickPeriod & { readonly value: string | null };
}
