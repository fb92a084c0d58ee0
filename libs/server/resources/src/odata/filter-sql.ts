import { fields } from '@wagewright/contracts';
import { commaSeparated, sql, Sql } from '@wagewright/database';
import { Column, Columns } from '../columns';
import type { Filter, Subject } from './filter';
import { constantFor, datePartOf, numberTerm, rankOf, scalarTermOf, type Term, termOf, textTerm } from './terms';
import { OptionFault, readingOption, type Token, TokenReader } from './tokens';

const OPERATORS = { eq: sql`=`, ne: sql`IS DISTINCT FROM`, gt: sql`>`, ge: sql`>=`, lt: sql`<`, le: sql`<=` };

/** Finds what a subject stands for. Inside `any`, the literal beside it decides between text and number. */
type Resolver = (subject: Subject, literal: Token | undefined) => Term;

function comparison({ operator, literal, subject }: Filter & { kind: 'compare' }, term: Term): Sql {
  const isEquality = operator === 'eq' || operator === 'ne';
  if (isEquality && literal.kind === 'word' && literal.value.toLowerCase() === 'null') {
    return operator === 'eq' ? sql`${term.code} IS NULL` : sql`${term.code} IS NOT NULL`;
  }
  const constant = constantFor(term, literal, subject);
  if (isEquality) return sql`${term.code} ${OPERATORS[operator]} ${constant}`;
  return sql`${rankOf(term.code, term.column)} ${OPERATORS[operator]} ${rankOf(constant, term.column)}`;
}

function textMatch({ operator, subject, literal }: Filter & { kind: 'match' }, { code, column }: Term): Sql {
  if (column.kind !== 'text') throw new OptionFault(subject.field.position, `${column.name} is not text`);
  if (literal.kind !== 'text') throw new OptionFault(literal.position, 'put the text in quotes');
  const escaped = literal.value.replace(/[\\%_]/g, '\\$&');
  return sql`${code} LIKE ${`${operator === 'startswith' ? '' : '%'}${escaped}${operator === 'endswith' ? '' : '%'}`}`;
}

function entryResolver(entryName: string, isMap: boolean): Resolver {
  const members = isMap ? `${entryName}/Key or ${entryName}/Value` : entryName;
  return ({ field, member, datePart }, literal) => {
    const part = member?.value.toLowerCase();
    const fits = field.value === entryName && !datePart && (isMap ? part === 'key' || part === 'value' : !member);
    if (!fits) throw new OptionFault(field.position, `only ${members} can be tested here`);
    const text = part === 'key' ? sql`entry.key` : sql`entry.value`;
    if (literal?.kind === 'bare') return numberTerm(entryName, text);
    if (literal?.kind !== 'word') return textTerm(entryName, text);
    return {
      code: sql`(CASE ${text} WHEN 'true' THEN true WHEN 'false' THEN false END)`,
      column: new Column(entryName, fields.optional(fields.flag)),
    };
  };
}

function anyEntry({ field, entry }: Filter & { kind: 'any' }, columns: Columns<unknown> | null): Sql {
  if (!columns) throw new OptionFault(field.position, '"any" cannot stand inside "any"');
  const { code, column } = termOf(columns, field);
  if (!column.info.collection)
    throw new OptionFault(field.position, `${column.name} is neither a list of texts nor a map`);
  const isMap = column.info.collection === 'map';
  const entries = isMap
    ? sql`jsonb_each_text(${code}) AS entry (key, value)`
    : sql`jsonb_array_elements_text(${code}) AS entry (value)`;
  return sql`EXISTS (SELECT FROM ${entries} WHERE ${entry ? conditionOf(entry.test, entryResolver(entry.name, isMap), null) : sql`true`})`;
}

function conditionOf(filter: Filter, resolve: Resolver, columns: Columns<unknown> | null): Sql {
  const inner = (part: Filter): Sql => conditionOf(part, resolve, columns);
  switch (filter.kind) {
    case 'and':
      return sql`(${inner(filter.left)} AND ${inner(filter.right)})`;
    case 'or':
      return sql`(${inner(filter.left)} OR ${inner(filter.right)})`;
    case 'not':
      return sql`((${inner(filter.operand)}) IS NOT TRUE)`;
    case 'compare':
      return comparison(filter, resolve(filter.subject, filter.literal));
    case 'match':
      return textMatch(filter, resolve(filter.subject, filter.literal));
    case 'any':
      return anyEntry(filter, columns);
    case 'in': {
      const term = resolve(filter.subject, filter.literals[0]);
      return sql`${term.code} IN (${commaSeparated(filter.literals.map((literal) => constantFor(term, literal, filter.subject)))})`;
    }
  }
}

/** A condition on the rows of a query that is called `listed`. */
export function filterSql(filter: Filter, columns: Columns<unknown>): Sql {
  const resolve: Resolver = (subject) => {
    if (subject.member) throw new OptionFault(subject.member.position, 'only "any" can follow a field');
    const term = scalarTermOf(columns, subject.field);
    return subject.datePart ? datePartOf(term, subject) : term;
  };
  return conditionOf(filter, resolve, columns);
}

/** Ends with the id, so that pages never overlap. */
export function orderSql(orderBy: string | null, columns: Columns<unknown>): Sql {
  if (!orderBy?.trim()) return sql`listed.id`;
  return readingOption('order', () => {
    const reader = new TokenReader(orderBy);
    const terms = reader.series(() => {
      const { code, column } = scalarTermOf(columns, reader.word());
      const direction = reader.acceptOneOf(['asc', 'desc']) === 'desc' ? sql`DESC NULLS LAST` : sql`NULLS FIRST`;
      return sql`${rankOf(code, column)} ${direction}`;
    });
    reader.expectEnd('asc, desc, a comma');
    if (terms.length > columns.all.length) throw new OptionFault(0, 'it names more fields than there are');
    return commaSeparated([...terms, sql`listed.id`]);
  });
}
