import { ApiError } from '@wagewright/contracts';
import { commaSeparated, identifier, sql, type Sql } from '@wagewright/database';
import { quote, ValueError } from '@wagewright/values';
import { type Column, type Columns, sqlTypeOf } from '../columns';
import type { Filter } from './filter';
import { filterError, type Token } from './tokens';

const OPERATORS = { eq: sql`=`, ne: sql`IS DISTINCT FROM`, gt: sql`>`, ge: sql`>=`, lt: sql`<`, le: sql`<=` };

function filteredColumn(columns: Columns<unknown>, field: Token): Column {
  const column = columns.find(field.value);
  if (!column) throw filterError(field.position, `there is no field ${quote(field.value)}`);
  if (column.kind === 'json') throw filterError(field.position, `${column.name} is a list or an object`);
  return column;
}

function constant(column: Column, literal: Token): Sql {
  try {
    return sql`${column.readCell(literal.value)}::${sqlTypeOf(column)}`;
  } catch (error) {
    throw error instanceof ValueError ? filterError(literal.position, `${column.name}: ${error.message}`) : error;
  }
}

function comparison(filter: Filter & { kind: 'compare' }, column: Column): Sql {
  const { operator, literal } = filter;
  const isEquality = operator === 'eq' || operator === 'ne';
  const isNull = literal.kind === 'word' && literal.value.toLowerCase() === 'null';
  if (!isEquality && (isNull || column.kind === 'enum'))
    throw filterError(literal.position, 'only eq and ne work here');
  const name = identifier(column.name);
  if (isNull) return operator === 'eq' ? sql`${name} IS NULL` : sql`${name} IS NOT NULL`;
  return sql`${name} ${OPERATORS[operator]} ${constant(column, literal)}`;
}

function textMatch({ operator, field, literal }: Filter & { kind: 'match' }, column: Column): Sql {
  if (column.kind !== 'text') throw filterError(field.position, `${column.name} is not text`);
  const escaped = literal.value.replace(/[\\%_]/g, '\\$&');
  const pattern = `${operator === 'startswith' ? '' : '%'}${escaped}${operator === 'endswith' ? '' : '%'}`;
  return sql`${identifier(column.name)} LIKE ${pattern}`;
}

export function filterSql(filter: Filter, columns: Columns<unknown>): Sql {
  switch (filter.kind) {
    case 'and':
      return sql`(${filterSql(filter.left, columns)} AND ${filterSql(filter.right, columns)})`;
    case 'or':
      return sql`(${filterSql(filter.left, columns)} OR ${filterSql(filter.right, columns)})`;
    case 'not':
      return sql`((${filterSql(filter.operand, columns)}) IS NOT TRUE)`;
    case 'compare':
      return comparison(filter, filteredColumn(columns, filter.field));
    case 'match':
      return textMatch(filter, filteredColumn(columns, filter.field));
    case 'in': {
      const column = filteredColumn(columns, filter.field);
      return sql`${identifier(column.name)} IN (${commaSeparated(filter.literals.map((literal) => constant(column, literal)))})`;
    }
  }
}

/** Ends with the id, so that pages never overlap. */
export function orderSql(orderBy: string | null, columns: Columns<unknown>): Sql {
  const terms = (orderBy?.trim() ? orderBy.split(',') : []).map((term) => {
    const [, name = '', direction = 'asc'] = /^(\w+)(?:\s+(asc|desc))?$/i.exec(term.trim()) ?? [];
    const column = columns.find(name);
    if (!column || column.kind === 'json')
      throw new ApiError(400, `The list cannot be ordered by ${quote(term.trim())}`);
    return direction.toLowerCase() === 'desc'
      ? sql`${identifier('listed', column.name)} DESC NULLS LAST`
      : sql`${identifier('listed', column.name)} NULLS FIRST`;
  });
  if (terms.length > columns.all.length) throw new ApiError(400, 'The order names more fields than there are');
  return commaSeparated([...terms, sql`listed.id`]);
}
