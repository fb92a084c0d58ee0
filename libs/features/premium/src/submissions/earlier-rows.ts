import { type Session, sql } from '@wagewright/database';
import { Decimal, Instant } from '@wagewright/values';
import { Coverage } from '../rating/coverage';
import type { CheckedRow } from '../rows/assessment';
import { type Billed, BilledRows } from '../rows/billed-rows';
import { rowTable, submissionTable } from './tables';

interface StoredRow extends Omit<Billed, 'date' | 'gross'> {
  readonly date: string;
  readonly gross: string;
  readonly submissionIdentifier: string;
}

function dayOf(ticks: string): Instant {
  return Instant.fromTicks(BigInt(ticks));
}

function keysOf(file: readonly CheckedRow[]): string[] {
  return [...new Set(file.flatMap(({ row }) => row.employeeKey ?? []))];
}

/** What the policy has billed for the employees of a file. */
export async function readBilledRows(
  session: Session,
  coverage: Coverage,
  file: readonly CheckedRow[],
): Promise<BilledRows> {
  const isBilled = sql`billed."policyId" = ${coverage.policy.id} AND billed."isGreen"`;
  const days = [...new Set(file.flatMap(({ row }) => row.date?.ticks ?? []))];
  const stored = await session.rows<StoredRow>(sql`
    SELECT "employeeKey", date, "classCode", state, "grossWages" AS gross, "isOfficer",
      submission.identifier AS "submissionIdentifier"
    FROM ${rowTable.name} AS billed JOIN ${submissionTable.name} AS submission ON submission.id = billed."submissionId"
    WHERE ${isBilled} AND "employeeKey" = ANY(${keysOf(file)}) AND date = ANY(${days})`);
  const counted = await session.rows<{ employeeKey: string; date: string; wages: string }>(sql`
    SELECT "employeeKey", date, sum("auditableWages") AS wages FROM ${rowTable.name} AS billed
    WHERE ${isBilled} AND "employeeKey" = ANY(${keysOf(file.filter(({ terms }) => terms.rule?.yearlyCap))})
    GROUP BY "employeeKey", date`);
  return new BilledRows(
    coverage,
    stored.map((row) => ({ ...row, date: dayOf(row.date), gross: Decimal.parse(row.gross) })),
    counted.map(({ employeeKey, date, wages }) => ({
      employeeKey,
      date: dayOf(date),
      auditableWages: Decimal.parse(wages),
    })),
  );
}
