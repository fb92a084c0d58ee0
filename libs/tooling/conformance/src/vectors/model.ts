import type { CalendarTimeUnit, Decimal } from '@wagewright/values';
import type { Row } from './row';

export type Country = 'UK' | 'US';

/** Employees who have the same one share their jobs. */
export interface PayYear {
  readonly country: Country;
  /** The calendar year in which the tax year starts. */
  readonly startYear: number;
  readonly unit: CalendarTimeUnit;
  /** Whether the pay days fall so that the year has one period more than usual. */
  readonly hasExtraPeriod: boolean;
}

/** A case of the regulation, with the values of its fields. */
export interface Fact {
  readonly caseName: string;
  readonly values: Readonly<Record<string, string>>;
}

export interface Expectation {
  readonly column: string;
  /** The figure is their sum. */
  readonly wageTypes: readonly string[];
  /** Whether the employee's earlier periods are added. */
  readonly isToDate?: boolean;
}

/** One period of one employee. */
export interface Payment {
  readonly row: Row;
  /** From 1. */
  readonly period: number;
  readonly pay: Decimal;
  /** The facts that apply from this period on. */
  readonly facts: readonly Fact[];
  readonly expectations: readonly Expectation[];
  /** Whether the published figure is known to be a penny off. */
  readonly mayDifferByPenny?: boolean;
}

export interface SampleEmployee {
  readonly year: PayYear;
  /** In the order of their periods. */
  readonly payments: readonly Payment[];
}

/** A layout of published figures. */
export interface VectorKind {
  readonly name: string;
  readonly inputColumns: readonly string[];
  readonly expectations: readonly Expectation[];
  buildEmployees(rows: readonly Row[]): SampleEmployee[];
}

export function fact(caseName: string, values: Fact['values']): Fact {
  return { caseName, values };
}
