import type { CollectMode, JobStatus, ValueType } from '@wagewright/values';
import type { Localizations } from './plan';
import type { Columns, DecimalText, JsonText, TickPeriod, Ticks } from './wire';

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

export type ResultKind = 'wageType' | 'collector';

/** A wage type by its normalised number, or a collector by its full name. */
export interface FigureKey {
  readonly kind: ResultKind;
  readonly key: string;
}

export interface ResultsRequest {
  readonly periodStarts: TickPeriod;
  /** Of the batch's employees. */
  readonly employeeIds: readonly number[];
  /** Null asks for all amounts. */
  readonly figures: readonly FigureKey[] | null;
  /** Asks for the tenant's other divisions in place of the job's own, and without their retro jobs. */
  readonly ofOtherDivisions?: boolean;
}

export interface ResultOrigin {
  readonly forecast: string | null;
  readonly isRetro: boolean;
  /** A recalculation takes back only its own payrun's results. */
  readonly payrunId: number;
  /** As it was when the running job started. A retro job is Complete unless its parent is aborted or cancelled. */
  readonly jobStatus: JobStatus;
  /** A full job states every amount, so one that it lacks is gone. Others state only what changed. */
  readonly isFull: boolean;
  readonly isOffCycle?: boolean;
  /** For a job that was calculated elsewhere, the tenant's case revision at its import. */
  readonly importRevision: number | null;
  /** Set for a job of another division. */
  readonly otherDivision?: { readonly name: string; readonly cycle: TickPeriod };
}

export interface EarlierJob extends ResultOrigin, TickPeriod {
  readonly id: number;
  /** With a result's id, it gives the order of storing. */
  readonly endRevision: number;
}

export interface StoredResults {
  readonly id: number;
  readonly employeeId: number;
  readonly jobId: number;
  readonly layoutId: number;
  readonly created: Ticks;
  /** Parted by commas. An empty one is no result. */
  readonly amounts: string;
  /** Of `ResultDetails`. */
  readonly details: JsonText | null;
}

/** Results in the job's division, from all jobs that had ended when this one started, whatever their status, forecast or `created`. */
export interface ResultHistory {
  readonly jobs: readonly EarlierJob[];
  readonly layouts: readonly (readonly [id: number, layout: ResultLayout])[];
  /** The positions in a layout that `amounts` holds. Null for all. */
  readonly positions: readonly number[] | null;
  readonly results: Columns<StoredResults>;
}
