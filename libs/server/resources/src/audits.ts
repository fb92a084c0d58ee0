import type { AuditOperations } from '@wagewright/contracts';
import { identifier, sql, Sql } from '@wagewright/database';
import { Store, type WriteContext } from './store';
import { tableName } from './table';

const AUDITS = tableName('regulation', 'Audit');

/** Keeps a copy of each row as it now is, if the settings ask for that. */
export async function recordAudits(
  store: Store,
  { transaction, now, policy }: WriteContext,
  ids: readonly number[],
): Promise<void> {
  const { audits } = store.resource;
  if (!audits || !policy?.auditedGroups.includes(audits.group) || ids.length === 0) return;
  await transaction.rows(sql`
    INSERT INTO ${AUDITS} (created, content, ${identifier(audits.reference)})
    SELECT ${now.ticks}::bigint, to_jsonb(saved), id FROM ${store.table.name} AS saved WHERE id = ANY(${ids}) ORDER BY id`);
}

/** A query of one object's audit records: its fields as they were, under the record's own id and dates. */
export function auditsOf({ table }: Store, { reference }: AuditOperations, id: number): Sql {
  return sql`
    SELECT saved.*, audit.${identifier(reference)} FROM ${AUDITS} AS audit,
      jsonb_populate_record(
        NULL::${table.name},
        audit.content || jsonb_build_object('id', audit.id, 'created', audit.created, 'updated', audit.created)
      ) AS saved
    WHERE audit.${identifier(reference)} = ${id}`;
}
