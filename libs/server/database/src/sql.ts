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

/** Each expression under its name. */
export function selectionOf(expressions: Readonly<Record<string, Sql>>): Sql {
  return commaSeparated(
    Object.entries(expressions).map(([name, expression]) => sql`${expression} AS ${identifier(name)}`),
  );
}

/** An aggregate that gives the JSON text of an object with a list for each column, or null for one without values. */
export function asJsonColumns(names: readonly string[]): Sql {
  const listOf = (column: Sql): Sql => sql`CASE WHEN count(${column}) > 0 THEN json_agg(${column}) END`;
  return sql`json_build_object(${commaSeparated(names.map((name) => sql`${name}::text, ${listOf(identifier(name))}`))})::text`;
}
