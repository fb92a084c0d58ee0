import type { Effects } from './effects';
import type { Surroundings, User } from './facts';
import type { JsonText, Ticks } from './wire';

/** Every cell is text or null, and `valueType` is the name of a .NET type. */
export interface TextTable {
  name: string;
  columns: { name: string; valueType: string; valueBaseType: string; expression: string | null }[];
  rows: { values: (string | null)[] }[];
}

export interface TableRelation {
  name: string;
  parentTable: string;
  parentColumn: string;
  childTable: string;
  childColumn: string;
}

export interface TextDataSet {
  name: string;
  tables: TextTable[];
  relations: TableRelation[];
}

export interface DeclaredParameter {
  readonly name: string;
  value: string | null;
  hidden: boolean;
  attributes: JsonText | null;
}

/** What a report's functions can change. */
export interface ReportState {
  attributes: JsonText | null;
  readonly parameters: readonly DeclaredParameter[];
  /** As they were given, with names in place of ids. */
  requestParameters: Record<string, string>;
  /** From the name of a table to that of its query. */
  queries: Record<string, string>;
}

export interface ReportInput {
  /** A report has no payroll, so that and the division are blank. */
  readonly surroundings: Surroundings;
  readonly user: User;
  readonly reportName: string;
  readonly ruleId: number;
  readonly state: ReportState;
  /** For the end function. */
  readonly dataSet: TextDataSet | null;
}

export interface ReportLogEntry {
  readonly message: string;
  readonly key: string | null;
  readonly reportDate: Ticks;
}

export interface ReportOutcome extends Effects {
  readonly error: string | null;
  /** The build function has answered false. */
  readonly isDeclined: boolean;
  readonly state: ReportState;
  /** Null if the function has not touched it. */
  readonly dataSet: TextDataSet | null;
  readonly reportLogs: readonly ReportLogEntry[];
}

export interface ReportQuestion {
  readonly methodName: string;
  readonly culture: string | null;
  readonly parameters: Readonly<Record<string, string>>;
  /** Asks the tenants that share with this one for consolidation, in place of this one. */
  readonly isConsolidated: boolean;
}

/** A table for each tenant that was asked, or why the query was refused. */
export type ReportAnswer = { readonly tables: TextTable[] } | { readonly refusal: string };
