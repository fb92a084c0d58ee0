/** Numbers and truth values as JSON text, dates as ISO text. */
export type Cell = string | null;
export type Row = readonly Cell[];
export type ColumnKind = 'text' | 'integer' | 'decimal' | 'date' | 'boolean';

export interface Column {
  readonly name: string;
  readonly kind: ColumnKind;
}

interface TableHead {
  readonly name: string;
  readonly columns: readonly Column[];
  /** Then a row whose first cell is null is a total. */
  readonly hasTotals?: boolean;
}

/** A table that may be too long to hold. */
export interface TableSource extends TableHead {
  pages(): AsyncIterable<readonly Row[]> | Iterable<readonly Row[]>;
}

export interface HeldTable extends TableHead {
  readonly rows: readonly Row[];
}

export interface Relation {
  readonly parentTable: string;
  readonly parentColumn: string;
  readonly childTable: string;
  readonly childColumn: string;
}

/** What a report has found, before it takes any format. */
export interface ReportData<Table = TableSource> {
  readonly name: string;
  /** For people. The name by default. */
  readonly title?: string;
  readonly subtitle?: string;
  readonly culture: string;
  readonly parameters: Readonly<Record<string, string>>;
  readonly tables: readonly Table[];
  readonly relations: readonly Relation[];
}
