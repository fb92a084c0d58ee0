import type { LedgerEntry, OpenAmount } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { Decimal, Instant } from '@wagewright/values';
import { OPEN_AMOUNTS, RELEASED_EMPLOYEES, RELEASES } from '../tables';

export type OpenFlags = Pick<OpenAmount, 'isCarriedOver' | 'isReturned'>;

/** What is open for one employee from one job. */
export interface OpenPart
  extends OpenFlags, Pick<OpenAmount, 'employeeId' | 'currency' | 'payrunJobId' | 'payrunJobName' | 'amount'> {
  readonly periodStart: Instant;
  readonly isBeforeLedger: boolean;
  readonly doubt: string | null;
}

type Change = Pick<LedgerEntry, 'employeeId' | 'employeeIdentifier' | 'currency' | 'payrunJobId' | 'amount'> &
  Partial<OpenFlags>;

/** Keeps each open amount equal to the sum of its entries. A flag stays on until the amount is settled. */
export async function addToOpenAmounts(session: Session, changes: readonly Change[]): Promise<void> {
  const column = <Cell>(cellOf: (change: Change) => Cell): Cell[] => changes.map(cellOf);
  const given = sql`unnest(
    ${column(({ employeeId }) => employeeId)}::int[], ${column(({ payrunJobId }) => payrunJobId)}::int[],
    ${column(({ currency }) => currency)}::text[], ${column(({ employeeIdentifier }) => employeeIdentifier)}::text[],
    ${column(({ amount }) => amount.toString())}::numeric[],
    ${column(({ isCarriedOver }) => isCarriedOver ?? false)}::boolean[], ${column(({ isReturned }) => isReturned ?? false)}::boolean[])`;
  // An insert finds each row by its key, whatever the planner believes of a table that has just grown.
  const settled = await session.rows<{ place: string }>(sql`
    WITH changed AS (
      INSERT INTO ${OPEN_AMOUNTS} AS stored ("employeeId", "payrunJobId", currency, "employeeIdentifier", amount, "isCarriedOver", "isReturned")
      SELECT employee, job, currency, min(identifier), sum(amount), bool_or(carried), bool_or(returned)
      FROM ${given} AS given (employee, job, currency, identifier, amount, carried, returned)
      GROUP BY employee, job, currency ORDER BY employee, job
      ON CONFLICT ("employeeId", "payrunJobId", currency) DO UPDATE SET amount = stored.amount + excluded.amount,
        "isCarriedOver" = stored."isCarriedOver" OR excluded."isCarriedOver", "isReturned" = stored."isReturned" OR excluded."isReturned"
      RETURNING ctid, amount)
    SELECT ctid::text AS place FROM changed WHERE amount = 0`);
  if (settled.length > 0)
    await session.rows(sql`DELETE FROM ${OPEN_AMOUNTS} WHERE ctid = ANY(${settled.map(({ place }) => place)}::tid[])`);
}

/** By employee, the oldest job first. */
export async function readOpenAmounts(
  session: Session,
  divisionId: number,
  employeeIds: readonly number[],
): Promise<Map<number, OpenPart[]>> {
  const rows = await session.rows<
    Omit<OpenPart, 'amount' | 'periodStart'> & { amount: string; periodStart: string }
  >(sql`
    SELECT "employeeId", currency, "payrunJobId", name AS "payrunJobName", amount, "isCarriedOver", "isReturned", "periodStart", "isBeforeLedger",
      (SELECT doubt FROM ${RELEASED_EMPLOYEES} WHERE "jobId" = part."payrunJobId" AND "employeeId" = part."employeeId") AS doubt
    FROM (SELECT * FROM ${OPEN_AMOUNTS} WHERE "employeeId" = ANY(${employeeIds}) OFFSET 0) AS part JOIN ${RELEASES} ON "jobId" = "payrunJobId"
    WHERE "divisionId" = ${divisionId} ORDER BY "payrunJobId"`);
  const parts = rows.map((row) => ({
    ...row,
    amount: Decimal.parse(row.amount),
    periodStart: Instant.fromTicks(BigInt(row.periodStart)),
  }));
  return Map.groupBy(parts, ({ employeeId }) => employeeId);
}
