import { type Session, sql, type Sql } from '@wagewright/database';
import type { PackedResults, ResultLayout } from '@wagewright/engine';
import type { ResultContent } from '@wagewright/payroll';
import { jobTable, PACKED_RESULTS } from '../tables';
import { readLayouts } from './layouts';

/** The columns of a packed result, under the alias `result`, as the engine's `PackedResults`. */
export const PACKED_COLUMNS = sql`result."layoutId", result.culture, to_json(result.amounts::text[]) AS amounts, result.details::json`;

export interface PackedRow extends Omit<PackedResults, 'layout'> {
  readonly layoutId: number;
}

export interface StoredResult {
  readonly id: number;
  readonly jobId: number;
  readonly employeeId: number;
  readonly periodStart: string;
  readonly content: ResultContent;
}

/** Reads the results that meet a condition on `result` and `job`, leaving out the empty ones. */
export async function readStoredResults(session: Session, condition: Sql): Promise<StoredResult[]> {
  const rows = await session.rows<
    PackedRow & { id: string; jobId: number; employeeId: number; periodStart: string }
  >(sql`
    SELECT result.id, result."jobId", result."employeeId", job."periodStart", ${PACKED_COLUMNS}
    FROM ${PACKED_RESULTS} AS result JOIN ${jobTable.name} AS job ON job.id = result."jobId"
    WHERE result."layoutId" IS NOT NULL AND ${condition} ORDER BY result.id`);
  const layouts = await readLayouts(
    session,
    rows.map(({ layoutId }) => layoutId),
  );
  const noLayout: ResultLayout = { wageTypes: [], collectors: [] };
  return rows.map(({ id, jobId, employeeId, periodStart, layoutId, ...packed }) => ({
    id: Number(id),
    jobId,
    employeeId,
    periodStart,
    content: { ...packed, layout: layouts.get(layoutId) ?? noLayout },
  }));
}
