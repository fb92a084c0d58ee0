import { fields } from '@wagewright/contracts';
import { identifier, Sql, sql } from '@wagewright/database';
import { quote, TICKS_PER_DAY, ValueError } from '@wagewright/values';
import { Column, Columns, sqlTypeOf } from '../columns';
import type { Subject } from './filter';
import { OptionFault, type Token } from './tokens';

/** Something that a query option can name: its SQL, and a column that says how its constants are read. */
export interface Term {
  readonly code: Sql;
  readonly column: Column;
}

const ATTRIBUTE = /^([TND])A_(.+)$/;
const NUMBER = String.raw`^-?\d{1,28}(\.\d{1,28})?$`;
const TIME = /^\d\d:\d\d(:|$)/;

export function textTerm(name: string, code: Sql): Term {
  return { code, column: new Column(name, fields.optional(fields.text)) };
}

/** Text that is no number counts as null. */
export function numberTerm(name: string, text: Sql): Term {
  const code = sql`(CASE WHEN ${text} ~ ${NUMBER} THEN (${text})::numeric END)`;
  return { code, column: new Column(name, fields.optional(fields.amount)) };
}

function dateTerm(name: string, code: Sql): Term {
  return { code, column: new Column(name, fields.optional(fields.moment)) };
}

/** A field, in any letter case, or an attribute as `TA_name` (text), `NA_name` (number) or `DA_name` (date). */
export function termOf(columns: Columns<unknown>, { value: name, position }: Token): Term {
  const column = columns.find(name);
  if (column) return { code: identifier('listed', column.name), column };
  const [, kind, attribute] = ATTRIBUTE.exec(name) ?? [];
  if (!attribute || !columns.find('attributes')) throw new OptionFault(position, `there is no field ${quote(name)}`);
  const text = sql`(listed.attributes ->> ${attribute}::text)`;
  if (kind === 'D') return dateTerm(name, sql`platform.ticks_of(${text})`);
  return kind === 'N' ? numberTerm(name, text) : textTerm(name, text);
}

export function scalarTermOf(columns: Columns<unknown>, field: Token): Term {
  const term = termOf(columns, field);
  if (term.column.kind === 'json') throw new OptionFault(field.position, `${term.column.name} is a list or an object`);
  return term;
}

export function datePartOf({ code, column }: Term, { field, datePart }: Subject): Term {
  if (column.kind !== 'instant') throw new OptionFault(field.position, `${column.name} is no date`);
  const ticksOfDay = sql`(${code} % ${TICKS_PER_DAY}::bigint)`;
  if (datePart === 'date') return dateTerm(column.name, sql`(${code} - ${ticksOfDay})`);
  if (datePart === 'time') return dateTerm(column.name, ticksOfDay);
  const part = sql`date_part(${datePart}, platform.timestamp_of(${code}) AT TIME ZONE 'UTC')::bigint`;
  return { code: part, column: new Column(column.name, fields.optional(fields.integer)) };
}

/** Enums are stored by name, and ordered by number. */
export function rankOf(code: Sql, { info }: Column): Sql {
  if (!info.members) return code;
  const names = [...info.members].sort(([left], [right]) => left - right).map(([, name]) => name);
  return sql`array_position(${names}::text[], ${code})`;
}

export function constantFor({ column }: Term, literal: Token, { datePart }: Subject): Sql {
  if (literal.kind === 'word' && (column.kind !== 'boolean' || literal.value.toLowerCase() === 'null')) {
    throw new OptionFault(literal.position, `${column.name} cannot be compared with ${literal.value} here`);
  }
  if (datePart === 'time' && !TIME.test(literal.value))
    throw new OptionFault(literal.position, 'write a time like 08:30:00');
  try {
    const text = datePart === 'time' ? `0001-01-01T${literal.value}` : literal.value;
    return sql`${column.readCell(text)}::${sqlTypeOf(column)}`;
  } catch (error) {
    throw error instanceof ValueError ? new OptionFault(literal.position, `${column.name}: ${error.message}`) : error;
  }
}
