import { fields, type LinePart, linePartSchema, readWith } from '@wagewright/contracts';
import { identifier, type Session, sql, type Transaction } from '@wagewright/database';
import { type JsonObject, parseJson } from '@wagewright/values';
import { RELEASED_EMPLOYEES } from '../tables';

/** An employee as they were when a job that pays them was released. */
export interface ReleasedEmployee {
  readonly id: number;
  readonly identifier: string;
  readonly firstName: string;
  readonly lastName: string;
  readonly culture: string | null;
  readonly currency: string | null;
  readonly details: JsonObject;
  readonly doubt: string | null;
}

const COLUMNS = [
  'jobId',
  'employeeId',
  'identifier',
  'firstName',
  'lastName',
  'culture',
  'currency',
  'details',
  'doubt',
];
const linePartsSchema = fields.list(linePartSchema);

export function storeReleasedEmployees(
  transaction: Transaction,
  jobId: number,
  employees: readonly ReleasedEmployee[],
): Promise<void> {
  const rows = employees.map((own) => {
    const person = [own.id, own.identifier, own.firstName, own.lastName, own.culture];
    return [jobId, ...person, own.currency, JSON.stringify(own.details), own.doubt];
  });
  return transaction.copy(RELEASED_EMPLOYEES, COLUMNS, rows);
}

/** Fills a column that the release has left empty. The texts are by employee. */
export async function completeReleasedEmployees(
  session: Session,
  jobId: number,
  column: 'currency' | 'parts' | 'doubt',
  texts: ReadonlyMap<number, string>,
): Promise<void> {
  if (texts.size === 0) return;
  await session.rows(sql`
    UPDATE ${RELEASED_EMPLOYEES} SET ${identifier(column)} = given.text
    FROM unnest(${[...texts.keys()]}::int[], ${[...texts.values()]}::text[]) AS given (id, text)
    WHERE "jobId" = ${jobId} AND "employeeId" = given.id`);
}

/** By identifier. */
export async function releasedEmployeeIds(
  session: Session,
  jobId: number,
  onlyId: number | null = null,
): Promise<number[]> {
  const isWanted = onlyId === null ? sql`true` : sql`"employeeId" = ${onlyId}`;
  const rows = await session.rows<{ id: number }>(
    sql`SELECT "employeeId" AS id FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND ${isWanted} ORDER BY identifier`,
  );
  return rows.map(({ id }) => id);
}

export async function readReleasedEmployees(
  session: Session,
  jobId: number,
  employeeIds: readonly number[],
): Promise<Map<number, ReleasedEmployee>> {
  const rows = await session.rows<Omit<ReleasedEmployee, 'details'> & { details: string }>(sql`
    SELECT "employeeId" AS id, identifier, "firstName", "lastName", culture, currency, details, doubt
    FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = ${jobId} AND "employeeId" = ANY(${employeeIds})`);
  return new Map(rows.map((row) => [row.id, { ...row, details: parseJson(row.details) as JsonObject }]));
}

export async function readReleasedParts(
  session: Session,
  jobId: number,
  employeeIds: readonly number[],
): Promise<Map<number, LinePart[]>> {
  const rows = await session.rows<{ employeeId: number; parts: string }>(sql`
    SELECT "employeeId", parts FROM ${RELEASED_EMPLOYEES}
    WHERE "jobId" = ${jobId} AND "employeeId" = ANY(${employeeIds}) AND parts IS NOT NULL`);
  return new Map(rows.map(({ employeeId, parts }) => [employeeId, readWith(linePartsSchema, parseJson(parts))]));
}
