/** Tells the upgrade test where a migration has put data that earlier releases kept elsewhere. */
export interface Move {
  /** The name of the migration's folder. The entry counts for the releases that lack this migration. */
  readonly migration: string;
  /** The table as the releases knew it, such as `cases.Employee`. */
  readonly table: string;
  /** The column that has moved. Without it, the whole table has. */
  readonly column?: string;
  /** SQL that gives the old data: an expression on the row `t` for a column, and a table or subquery for a table. */
  readonly readAs: string;
}

/** docs/releases.md has an example. No entry can excuse lost data, since the old values must still come out. */
export const moves: readonly Move[] = [];
