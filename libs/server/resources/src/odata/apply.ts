import { fields, limits } from '@wagewright/contracts';
import { commaSeparated, identifier, noSql, Sql, sql, wholeNumber } from '@wagewright/database';
import { z } from 'zod';
import { Column, Columns, sqlTypeOf } from '../columns';
import { readFilter } from './filter';
import { filterSql } from './filter-sql';
import { scalarTermOf, type Term } from './terms';
import { OptionFault, readingOption, type Token, TokenReader } from './tokens';

/** A query and what its columns mean. */
export interface Rows {
  readonly source: Sql;
  readonly columns: Columns<unknown>;
}

const METHODS = ['sum', 'min', 'max', 'average', 'countdistinct'] as const;
const MAX_TERMS = 32;
const countField = fields.optional(fields.count);
const amountField = fields.optional(fields.amount);

function aggregated(
  method: (typeof METHODS)[number],
  { code, column }: Term,
  position: number,
): [Sql, z.core.$ZodType] {
  if (method === 'countdistinct') return [sql`count(DISTINCT ${code})`, countField];
  const isNumber = column.kind === 'decimal' || column.kind === 'integer';
  const isOrdered = isNumber || column.kind === 'instant' || column.kind === 'text';
  if (method === 'min' && isOrdered) return [sql`min(${code})`, column.field];
  if (method === 'max' && isOrdered) return [sql`max(${code})`, column.field];
  if (!isNumber) throw new OptionFault(position, `${column.name} has no ${method}`);
  return [method === 'sum' ? sql`sum(${code})` : sql`round(avg(${code}), 6)`, amountField];
}

function readAggregate(reader: TokenReader, columns: Columns<unknown>): Term {
  let [code, field]: [Sql, z.core.$ZodType] = [sql`count(*)`, countField];
  if (!reader.accept('$count')) {
    const subject = reader.word();
    reader.expect('with');
    const method = reader.acceptOneOf(METHODS);
    if (!method) throw reader.unexpected(METHODS.join(', '));
    [code, field] = aggregated(method, scalarTermOf(columns, subject), subject.position);
  }
  reader.expect('as');
  return { code, column: new Column(resultNameOf(columns, reader.word()), field) };
}

/** It becomes the name of a column, which Postgres would cut short, and of a property. */
function resultNameOf(columns: Columns<unknown>, { value, position }: Token): string {
  if (!/^[A-Za-z]\w{0,62}$/.test(value))
    throw new OptionFault(position, 'a name here has up to 63 plain letters and digits');
  return columns.find(value)?.name ?? value;
}

/** The rows keep their shape, and gain a field for each new name. What is neither grouped nor aggregated is null. */
function grouped(
  { source, columns }: Rows,
  keys: readonly Term[],
  aggregates: readonly Term[],
  position: number,
): Rows {
  const terms = [...keys, ...aggregates];
  const names = terms.map(({ column }) => column.name.toLowerCase());
  if (new Set(names).size < names.length) throw new OptionFault(position, 'a name is used twice');
  if (terms.length > MAX_TERMS) throw new OptionFault(position, `it has more than ${MAX_TERMS} names`);
  const others = columns.all.filter(({ name }) => !names.includes(name.toLowerCase()));
  const named = terms.map(({ code, column }) => sql`${code} AS ${identifier(column.name)}`);
  const grouping =
    keys.length > 0 ? sql`GROUP BY ${commaSeparated(keys.map((_, index) => wholeNumber(index + 1)))}` : noSql;
  // Groups have no id of their own, and are numbered for a stable order.
  const order = commaSeparated(terms.map(({ column }) => identifier(column.name)));
  const rest = others.map((column) =>
    column.name === 'id'
      ? sql`row_number() OVER (ORDER BY ${order}) AS id`
      : sql`NULL::${sqlTypeOf(column)} AS ${identifier(column.name)}`,
  );
  const shape = Object.fromEntries(
    [...columns.all, ...terms.map(({ column }) => column)].map(({ name, field }) => [name, field]),
  );
  return {
    source: sql`SELECT ${commaSeparated([sql`*`, ...rest])} FROM (SELECT ${commaSeparated(named)} FROM (${source}) AS listed ${grouping}) AS groups`,
    columns: new Columns({ shape }),
  };
}

function readStep(reader: TokenReader, rows: Rows): Rows {
  const { source, columns } = rows;
  const { position } = reader.next;
  const readAggregates = (): Term[] => reader.bracketed(() => reader.series(() => readAggregate(reader, columns)));
  const readKey = (): Term => {
    const field = reader.word();
    resultNameOf(columns, field);
    return scalarTermOf(columns, field);
  };
  if (reader.accept('filter')) {
    const condition = filterSql(
      reader.bracketed(() => readFilter(reader)),
      columns,
    );
    return { source: sql`SELECT * FROM (${source}) AS listed WHERE ${condition}`, columns };
  }
  if (reader.accept('aggregate')) return grouped(rows, [], readAggregates(), position);
  if (!reader.accept('groupby')) throw reader.unexpected('filter, groupby or aggregate');
  return reader.bracketed(() => {
    const keys = reader.bracketed(() => reader.series(readKey));
    if (!reader.accept(',')) return grouped(rows, keys, [], position);
    reader.expect('aggregate');
    return grouped(rows, keys, readAggregates(), position);
  });
}

/** Runs the steps of the option `apply`, one on the result of the other. */
export function applied(rows: Rows, apply: string | null): Rows {
  if (!apply?.trim()) return rows;
  return readingOption('option apply', () => {
    const reader = new TokenReader(apply);
    let result = readStep(reader, rows);
    for (let count = 1; reader.accept('/'); count++) {
      if (count === limits.filterDepth) throw new OptionFault(reader.next.position, `it has more than ${count} steps`);
      result = readStep(reader, result);
    }
    reader.expectEnd('"/"');
    return result;
  });
}
