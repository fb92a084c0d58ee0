import { allOf, sql, type Sql } from '@wagewright/database';

const ACCENTS = '[\u0300-\u036f]';
const NAMES = sql`(identifier || ' ' || "firstName" || ' ' || "lastName")`;
/** Taking accents off is slow, so it is only done where there may be any. */
const PLAIN_NAMES = sql`lower(CASE WHEN octet_length(${NAMES}) = length(${NAMES}) THEN ${NAMES}
  ELSE regexp_replace(normalize(${NAMES}, NFD), ${ACCENTS}, '', 'g') END)`;

/** The condition on an employee's row that its identifier and names hold every word of the text. */
export function matchesWords(text: string): Sql {
  const words = text.normalize('NFD').replace(new RegExp(ACCENTS, 'g'), '').trim().split(/\s+/);
  return allOf(words.map((word) => sql`strpos(${PLAIN_NAMES}, lower(${word})) > 0`));
}
