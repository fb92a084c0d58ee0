import { commaSeparated, type Session, type Sql, sql } from '@wagewright/database';
import type { Instant } from '@wagewright/values';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { scriptStore } from '../definitions/regulation-stores';

/**
 * Changes whenever anything in these regulations does, or another part of them is known at the evaluation date.
 * A lookup's row holds the version of its values.
 */
export async function digestDefinitions(
  session: Session,
  regulationIds: readonly number[],
  evaluationDate: Instant,
): Promise<string> {
  const isOwn = sql`"regulationId" = ANY(${regulationIds})`;
  const selectRows = (table: Sql, condition: Sql): Sql => sql`(
    SELECT json_agg(ROW(definition, created > ${evaluationDate.ticks})::text ORDER BY id) FROM ${table} AS definition WHERE ${condition})`;
  const parts = [
    ...[caseStore, caseRelationStore, wageTypeStore, collectorStore, lookupStore, scriptStore].map(({ table }) =>
      selectRows(table.name, isOwn),
    ),
    selectRows(caseFieldStore.table.name, sql`"caseId" IN (SELECT id FROM ${caseStore.table.name} WHERE ${isOwn})`),
  ];
  const [found] = await session.rows<{ digest: string }>(
    sql`SELECT encode(sha256(convert_to(json_build_array(${commaSeparated(parts)})::text, 'UTF8')), 'hex') AS digest`,
  );
  if (!found) throw new Error('The definitions have no digest');
  return found.digest;
}
