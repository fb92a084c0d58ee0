import { sql, type Sql } from '@wagewright/database';

const ACCENTS = '[\u0300-\u036f]';
const NAMES = sql`(identifier || ' ' || "firstName" || ' ' || "lastName")`;

/** The condition on an employee's row that its identifier and names hold every word of the text. */
export function matchesWords(text: string): Sql {
  const words = text.normalize('NFD').replace(new RegExp(ACCENTS, 'g'), '').trim().split(/\s+/);
  const patterns = words.map((word) => `%${word.replace(/[\\%_]/g, '\\$&')}%`);
  const allPatterns = sql`ALL(ARRAY(SELECT lower(unnest(${patterns}::text[]))))`;
  // Taking accents off is slow, so it is only done where there may be any.
  return sql`CASE WHEN octet_length(${NAMES}) = length(${NAMES}) THEN lower(${NAMES} COLLATE "C") LIKE ${allPatterns}
    ELSE lower(regexp_replace(normalize(${NAMES}, NFD), ${ACCENTS}, '', 'g')) LIKE ${allPatterns} END`;
}
