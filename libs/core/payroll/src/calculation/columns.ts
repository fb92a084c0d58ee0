import type { Columns } from '@wagewright/engine';

/** Rows as one list for each property, as Postgres hands them to the engine. */
export function toColumns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const names = Object.keys(rows[0] ?? {}) as (keyof Row)[];
  return Object.fromEntries(names.map((name) => [name, rows.map((row) => row[name])])) as object as Columns<Row>;
}
