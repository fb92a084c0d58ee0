import { type Session, sql, type Sql } from '@wagewright/database';
import { employeeStore } from '@wagewright/organisation';
import type { Instant, Period } from '@wagewright/values';
import { deletedCaseChanges } from './case-revision';
import { caseChangeTable, caseValueTable } from './tables';

/** Which stored values can bear on a job. */
export interface ValueScope {
  readonly tenantId: number;
  readonly divisionId: number;
  readonly forecast: string | null;
  /** A query of the employees' ids. */
  readonly employeeIds: Sql;
  readonly lastStart: Instant;
}

export interface LaterCaseChange {
  readonly caseName: string | null;
  readonly employeeIdentifier: string | null;
  readonly isCancellation: boolean;
  /** Of all such changes, also those beyond the limit. */
  readonly totalCount: number;
  readonly latestCreated: string;
}

/** The first case changes that hold a value in the scope, and came after a revision or were `created` in a period. */
export function caseChangesSince(
  session: Session,
  { tenantId, divisionId, forecast, employeeIds, lastStart }: ValueScope,
  revision: number,
  limit: number,
  created: Period | null = null,
): Promise<LaterCaseChange[]> {
  const isDatedLater = created
    ? sql`value.created BETWEEN ${created.start.ticks} AND ${created.end.ticks}`
    : sql`false`;
  return session.rows<LaterCaseChange>(sql`
    SELECT min(value."caseName") AS "caseName", min(employee.identifier) AS "employeeIdentifier",
      bool_or(value."cancelsId" IS NOT NULL) AS "isCancellation", (count(*) OVER ())::int AS "totalCount",
      (max(max(value.created)) OVER ())::text AS "latestCreated"
    FROM ${caseChangeTable.name} AS change
      JOIN ${caseValueTable.name} AS value ON value."caseChangeId" = change.id
      LEFT JOIN ${employeeStore.table.name} AS employee ON employee.id = change."employeeId"
    WHERE change."tenantId" = ${tenantId} AND (change.revision > ${revision} OR ${isDatedLater})
      AND (change."employeeId" IS NULL OR change."employeeId" IN (${employeeIds}))
      AND coalesce(value."divisionId", ${divisionId}) = ${divisionId}
      AND (value.forecast IS NULL OR value.forecast = ${forecast})
      AND (value.start IS NULL OR value.start <= ${lastStart.ticks})
    GROUP BY change.id ORDER BY change.id LIMIT ${limit}`);
}

/** The case changes that existed at a revision and have been deleted since, of some employees or of none. */
export async function caseChangesDeletedSince(
  session: Session,
  { tenantId, employeeIds }: ValueScope,
  revision: number,
): Promise<string[]> {
  const deleted = await deletedCaseChanges(session, tenantId, revision);
  if (deleted.length === 0) return [];
  const members = await session.rows<{ id: number }>(sql`
    SELECT id FROM (${employeeIds}) AS member (id) WHERE id = ANY(${deleted.flatMap(({ employeeId }) => employeeId ?? [])})`);
  const owners = new Set([null, ...members.map(({ id }) => id)]);
  return deleted.filter(({ employeeId }) => owners.has(employeeId)).map(({ description }) => description);
}
