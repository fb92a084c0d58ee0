import { asJsonColumns, selectionOf, type Session, sql, type Sql } from '@wagewright/database';
import type { CaseValueColumns, CaseValueRow } from '@wagewright/engine';
import type { OwnedValueRow } from '@wagewright/payroll';
import { Instant, type Period } from '@wagewright/values';
import { caseValueTable } from './tables';

/** The values that one job may see. */
export interface PinnedValues {
  readonly revision: number;
  readonly divisionId: number;
  readonly forecast: string | null;
  /** For a preview: values that count as if they were stored. */
  readonly pending?: readonly OwnedValueRow[];
}

export interface CaseValueRows {
  readonly tenantCaseValues: readonly CaseValueRow[];
  ofEmployee(employeeId: number): readonly CaseValueRow[];
}

const COLUMNS: Record<keyof CaseValueColumns, Sql> = {
  id: sql`id`,
  employeeId: sql`"employeeId"`,
  fieldName: sql`"caseFieldName"`,
  slot: sql`"caseSlot"`,
  divisionId: sql`"divisionId"`,
  forecast: sql`forecast`,
  value: sql`value`,
  start: sql`start::text`,
  end: sql`"end"::text`,
  created: sql`created::text`,
  cancellationDate: sql`"cancellationDate"::text`,
  cancelsId: sql`"cancelsId"`,
  operation: sql`operation`,
  revision: sql`revision`,
  tags: sql`nullif(tags, '[]')`,
  attributes: sql`attributes::text`,
};

function isPinned({ revision, divisionId, forecast }: PinnedValues): Sql {
  return sql`revision <= ${revision} AND ("divisionId" IS NULL OR "divisionId" = ${divisionId}) AND (forecast IS NULL OR forecast = ${forecast})`;
}

function selectValues(tenantId: number, employeeIds: readonly number[]): Sql {
  return sql`
    SELECT ${selectionOf(COLUMNS)} FROM ${caseValueTable.name}
    WHERE "tenantId" = ${tenantId} AND ("employeeId" IS NULL OR "employeeId" = ANY(${employeeIds}))`;
}

/** Rows in the form of `COLUMNS`. */
function givenValues(rows: readonly OwnedValueRow[]): Sql {
  return sql`
    SELECT * FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) AS given (
      id int, "employeeId" int, "fieldName" text, slot text, "divisionId" int, forecast text, value text, start text,
      "end" text, created text, "cancellationDate" text, "cancelsId" int, operation text, revision int, tags jsonb, attributes text)`;
}

/** What a job may see of the tenant's values and those of some employees, as the JSON of the engine's `CaseValueColumns`. */
export async function readPinnedValues(
  session: Session,
  tenantId: number,
  employeeIds: readonly number[],
  pin: PinnedValues,
): Promise<string> {
  const stored = sql`${selectValues(tenantId, employeeIds)} AND ${isPinned(pin)}`;
  const all = pin.pending ? sql`${stored} UNION ALL ${givenValues(pin.pending)} WHERE ${isPinned(pin)}` : stored;
  // With the offset, each cell is worked out once, and not for each aggregate.
  const [found] = await session.rows<{ columns: string }>(sql`
    SELECT ${asJsonColumns(Object.keys(COLUMNS))} AS columns
    FROM (${all} OFFSET 0) AS pinned`);
  return found?.columns ?? '{}';
}

/** The tenant's values and those of some employees, in one query. Without a pin and field names it reads them all. */
export async function readCaseValueRows(
  session: Session,
  tenantId: number,
  employeeIds: readonly number[],
  pin: PinnedValues | null = null,
  fieldNames: readonly string[] | null = null,
): Promise<CaseValueRows> {
  const isWanted = fieldNames ? sql`"caseFieldName" = ANY(${fieldNames})` : sql`true`;
  const rows = await session.rows<OwnedValueRow>(
    sql`${selectValues(tenantId, employeeIds)} AND ${pin ? isPinned(pin) : sql`true`} AND ${isWanted} ORDER BY id`,
  );
  const byEmployee = Map.groupBy(rows, ({ employeeId }) => employeeId);
  return { tenantCaseValues: byEmployee.get(null) ?? [], ofEmployee: (employeeId) => byEmployee.get(employeeId) ?? [] };
}

/** The employees with a value of these fields that starts or ends inside a period. Null stands for the tenant's own values. */
export async function findOwnersOfChangesIn(
  session: Session,
  tenantId: number,
  fieldNames: readonly string[],
  { start, end }: Period,
): Promise<(number | null)[]> {
  const rows = await session.rows<{ employeeId: number | null }>(sql`
    SELECT DISTINCT "employeeId" FROM ${caseValueTable.name}
    WHERE "tenantId" = ${tenantId} AND "caseFieldName" = ANY(${fieldNames})
      AND (start BETWEEN ${start.ticks + 1n} AND ${end.ticks} OR "end" BETWEEN ${start.ticks} AND ${end.startOfDay().ticks - 1n})`);
  return rows.map(({ employeeId }) => employeeId);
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
