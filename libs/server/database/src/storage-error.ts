import pg from 'pg';

export interface BrokenConstraint {
  readonly kind: 'unique' | 'reference';
  /** For a reference, the table that holds it. */
  readonly table: string;
}

/** Tells the errors of an SQL statement that the caller's data is to blame for. */
export function violatedConstraint(error: unknown): BrokenConstraint | null {
  if (!(error instanceof pg.DatabaseError)) return null;
  if (error.code === '23505') return { kind: 'unique', table: error.table ?? '' };
  return error.code === '23503' ? { kind: 'reference', table: error.table ?? '' } : null;
}

/** Postgres's classes "data exception" and "program limit exceeded": a value in the request is out of its range. */
export function isUnstorableValue(error: unknown): boolean {
  return error instanceof pg.DatabaseError && /^(22|54)/.test(error.code ?? '');
}
