import { empty, join, raw, type Sql, sqltag } from '@prisma/client/runtime/client';

export type { Sql };

/** A query whose interpolated values are bound as parameters. Fragments nest. */
export const sql = sqltag;

export const noSql: Sql = empty;

/** For names of our own making, never for a user's text. */
export function identifier(...parts: string[]): Sql {
  return raw(parts.map((part) => `"${part.replaceAll('"', '""')}"`).join('.'));
}

/** Only for a statement that takes no parameters, such as FETCH. */
export function wholeNumber(value: number): Sql {
  return raw(Math.trunc(value).toString());
}

export function commaSeparated(fragments: readonly Sql[]): Sql {
  return join(fragments, ', ');
}

export function allOf(conditions: readonly Sql[]): Sql {
  return conditions.length === 0 ? sql`true` : join(conditions, ' AND ', '(', ')');
}
