import { type Session, sql, type Sql } from '@wagewright/database';
import type { CaseValueRow } from '@wagewright/engine';
import { Instant } from '@wagewright/values';
import { caseValueTable } from './tables';

/** The values that one job may see. */
export interface PinnedValues {
  readonly revision: number;
  readonly divisionId: number;
  readonly forecast: string | null;
}

export interface CaseValueRows {
  readonly tenantCaseValues: readonly CaseValueRow[];
  ofEmployee(employeeId: number): readonly CaseValueRow[];
}

const ROW = sql`
  id, "caseFieldName" AS "fieldName", "caseSlot" AS slot, "divisionId", forecast, value, start, "end", created,
  "cancellationDate", "cancelsId", revision, nullif(tags, '[]') AS tags, attributes::text`;

function isPinned({ revision, divisionId, forecast }: PinnedValues): Sql {
  return sql`revision <= ${revision} AND ("divisionId" IS NULL OR "divisionId" = ${divisionId}) AND (forecast IS NULL OR forecast = ${forecast})`;
}

/** The tenant's values and those of some employees, in one query. Without a pin it reads them all. */
export async function readCaseValueRows(
  session: Session,
  tenantId: number,
  employeeIds: readonly number[],
  pin: PinnedValues | null,
): Promise<CaseValueRows> {
  const rows = await session.rows<CaseValueRow & { employeeId: number | null }>(sql`
    SELECT "employeeId", ${ROW} FROM ${caseValueTable.name}
    WHERE "tenantId" = ${tenantId} AND ("employeeId" IS NULL OR "employeeId" = ANY(${employeeIds}))
      AND ${pin ? isPinned(pin) : sql`true`}
    ORDER BY id`);
  const byEmployee = Map.groupBy(rows, ({ employeeId }) => employeeId);
  return { tenantCaseValues: byEmployee.get(null) ?? [], ofEmployee: (employeeId) => byEmployee.get(employeeId) ?? [] };
}

export interface CaseValueEntry {
  readonly caseValueId: number;
  readonly caseChangeId: number;
  readonly userIdentifier: string;
  readonly created: Instant;
  readonly reason: string | null;
}

/** Who entered each of these values, when and why. */
export async function readCaseValueEntries(
  session: Session,
  tenantId: number,
  ids: readonly number[],
): Promise<Map<number, CaseValueEntry>> {
  const values = await session.prisma.caseValue.findMany({
    where: { tenantId, id: { in: [...ids] } },
    select: {
      id: true,
      created: true,
      caseChange: { select: { id: true, reason: true, user: { select: { identifier: true } } } },
    },
  });
  return new Map(
    values.map(({ id, created, caseChange }) => [
      id,
      {
        caseValueId: id,
        caseChangeId: caseChange.id,
        userIdentifier: caseChange.user.identifier,
        created: Instant.fromTicks(created),
        reason: caseChange.reason,
      },
    ]),
  );
}
