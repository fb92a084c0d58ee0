import type { DecimalText, TickPeriod, Ticks } from './wire';

export interface ExplanationTarget {
  readonly kind: 'wageType' | 'collector';
  /** A name, or the number of a wage type. */
  readonly name: string;
  /** The start of a retro period, to explain its corrected figure instead of the job's own. */
  readonly retroPeriodStart: Ticks | null;
}

export const explanationKinds = [
  'wageType',
  'collector',
  'rule',
  'caseField',
  'caseValue',
  'lookup',
  'lookupRow',
  'storedResults',
  'storedResult',
  'retroDifferences',
  'retroDifference',
  'runtimeValue',
  'note',
] as const;

/** A figure and, as its children, all that went into it. */
export interface Explanation {
  readonly kind: (typeof explanationKinds)[number];
  /** A line for people, such as `Wage type 100 Salary`. */
  readonly label: string;
  /** Decimal text for an amount, else the value as it is shown. */
  readonly value: string | null;
  readonly period?: TickPeriod;
  readonly rule?: {
    readonly regulation: string | null;
    readonly version: number | null;
    readonly level: number | null;
    readonly language: string;
    readonly source: string;
  };
  /** The stored case value behind a slice. */
  readonly caseValueId?: number;
  /** `base` ÷ `periodDays` × `days`. */
  readonly proration?: { readonly base: DecimalText; readonly days: DecimalText; readonly periodDays: DecimalText };
  readonly children: readonly Explanation[];
}
