import type { CaseChange, CaseDocument, CaseValue } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import type { CaseType } from '@wagewright/values';
import { caseChangeTable, caseDocumentTable, caseValueTable } from '../tables';

export interface ChangeKey {
  readonly id: number;
  readonly caseType: CaseType;
  readonly revision: number;
  readonly employeeId: number | null;
  /** That of its first value that has one. */
  readonly divisionId: number | null;
}

export interface WholeChange {
  readonly head: Omit<CaseChange, 'values' | 'ignoredValues' | 'warnings'>;
  readonly values: readonly (CaseValue & { readonly documents: readonly CaseDocument[] })[];
}

/** All of a tenant's changes, in the order in which they were stored. */
export function listChangeKeys(session: Session, tenantId: number): Promise<ChangeKey[]> {
  return session.rows<ChangeKey>(sql`
    SELECT id, "caseType", revision, "employeeId", (
      SELECT "divisionId" FROM ${caseValueTable.name} WHERE "caseChangeId" = change.id AND "divisionId" IS NOT NULL ORDER BY id LIMIT 1)
    FROM ${caseChangeTable.name} AS change WHERE "tenantId" = ${tenantId} ORDER BY id`);
}

/** By id, with their values and documents. */
export async function readWholeChanges(session: Session, ids: readonly number[]): Promise<Map<number, WholeChange>> {
  const heads = await caseChangeTable.read(session, sql`id = ANY(${ids})`);
  const values = await caseValueTable.readBy(session, 'caseChangeId', ids);
  const valueIds = [...values.values()].flat().map(({ id }) => id);
  const documents = await caseDocumentTable.readBy(session, 'caseValueId', valueIds);
  const valuesOf = (changeId: number): WholeChange['values'] =>
    (values.get(changeId) ?? []).map((value) => ({ ...value, documents: documents.get(value.id) ?? [] }));
  return new Map(heads.map((head) => [head.id, { head, values: valuesOf(head.id) }]));
}
