import type { CollectMode, JobStatus, ValueType } from '@wagewright/values';
import type { Localizations } from './plan';
import type { DecimalText, JsonText, TickPeriod, Ticks } from './wire';

// Layouts and details are stored as they are: add to them, never change them.

/** What the positions of packed amounts mean: first the wage types, then the collectors. */
export interface ResultLayout {
  readonly wageTypes: readonly WageTypeColumn[];
  readonly collectors: readonly CollectorColumn[];
}

export interface ResultColumn {
  /** Of the top layer's definition. */
  readonly id: number;
  readonly name: string;
  readonly nameLocalizations: Localizations;
  readonly valueType: ValueType;
  /** Its own; null takes the result set's. */
  readonly culture: string | null;
}

export interface WageTypeColumn extends ResultColumn {
  /** Without trailing zeros. */
  readonly wageTypeNumber: DecimalText;
}

export interface CollectorColumn extends ResultColumn {
  readonly collectMode: CollectMode;
  readonly negated: boolean;
}

export interface Annotations {
  readonly tags?: readonly string[];
  readonly attributes?: JsonText;
}

export interface CustomResult extends Annotations, TickPeriod {
  readonly source: string;
  readonly value: DecimalText;
  readonly valueType: ValueType;
  readonly culture: string;
}

export interface PayrunResult extends Annotations, TickPeriod {
  readonly source: string;
  readonly name: string;
  readonly slot: string | null;
  readonly value: string | null;
  readonly numericValue: DecimalText | null;
  readonly valueType: ValueType;
  readonly culture: string;
}

export interface AmountDetails extends Annotations {
  /** In `amounts`. */
  readonly position: number;
  readonly customResults?: readonly CustomResult[];
}

/** What only some results have. */
export interface ResultDetails {
  readonly amounts: readonly AmountDetails[];
  readonly payrunResults: readonly PayrunResult[];
}

/** One employee's results for one period. */
export interface PackedResults {
  /** An index into the `layouts` that travel with it. */
  readonly layout: number;
  readonly culture: string;
  /** Rounded to 6 decimals. Null is no result. */
  readonly amounts: readonly (DecimalText | null)[];
  readonly details: ResultDetails | null;
}

export interface StoredResults extends PackedResults {
  readonly period: TickPeriod;
  readonly created: Ticks;
  readonly forecast: string | null;
  readonly isRetro: boolean;
  /** A recalculation takes back only its own payrun's results. Without it, they count as the running payrun's. */
  readonly payrunId?: number;
  /** As it was when the running job started. A retro job is Complete unless its parent is aborted or cancelled. */
  readonly jobStatus: JobStatus;
}

/**
 * The results of a batch's employees in the job's division, from all jobs that had ended when this one started,
 * whatever their status, forecast or `created`.
 */
export interface ResultHistory {
  readonly layouts: readonly ResultLayout[];
  /** In the order of the batch's employees; each list in the order of storing. */
  readonly employees: readonly (readonly StoredResults[])[];
}
