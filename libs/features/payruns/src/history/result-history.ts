import type { HistoryRow } from '@wagewright/contracts';
import { type Cell, type Session, sql } from '@wagewright/database';
import type { ResultDetails } from '@wagewright/engine';
import { readLayouts, storeLayout } from '../results/layouts';
import { idCountOf, reserveIds } from '../results/result-writer';
import { KEPT_RESULTS, LAYOUTS, PACKED_RESULTS } from '../tables';
import { arrayCell, copyHistoryRows, type HistoryTable, readHistoryRows, type RestoreContext } from './history-table';
import { endedJobIds, releasedJobIds } from './job-history';
import { amountsOf, toLayout } from './packed-rows';

export { findFaultOfResult, widthOf } from './packed-rows';

type PackedList = 'results' | 'keptResults';

const PACKED = sql`id, "jobId", "employeeId", "layoutId", culture, coalesce(array_to_string(amounts, ',', ''), '') AS amounts, details`;

/** The layouts that the tenant's results use. Two of them may be equal, since an export leaves out the ids of definitions. */
export async function readUsedLayouts(session: Session, tenantId: number): Promise<HistoryRow<'layouts'>[]> {
  const source = sql`
    SELECT id, content->'wageTypes' AS "wageTypes", content->'collectors' AS collectors FROM ${LAYOUTS} WHERE id IN (
      SELECT "layoutId" FROM ${PACKED_RESULTS} WHERE "jobId" IN (${endedJobIds(tenantId)})
      UNION SELECT "layoutId" FROM ${KEPT_RESULTS} WHERE "jobId" IN (${releasedJobIds(tenantId)}))`;
  return (await Array.fromAsync(readHistoryRows(session, 'layouts', source))).flat();
}

/** Gives its id on this platform. */
export function restoreLayout(
  { transaction, tenantId }: RestoreContext,
  layout: HistoryRow<'layouts'>,
): Promise<number> {
  return storeLayout(transaction, tenantId, toLayout(layout));
}

/** The rows get rising ids, since an employee's results are read in that order. */
async function writePacked<List extends PackedList>(
  { transaction, database }: RestoreContext,
  list: List,
  rows: readonly HistoryRow<List>[],
): Promise<void> {
  if (rows.length === 0) return;
  const packed: readonly HistoryRow<PackedList>[] = rows;
  const layouts = await readLayouts(
    transaction,
    packed.map(({ layoutId }) => layoutId),
  );
  let idCount = 0;
  const prepared = packed.map((row) => {
    const offset = idCount;
    const layout = layouts.get(row.layoutId ?? 0);
    const amounts = layout && amountsOf(row, layout.wageTypes.length + layout.collectors.length);
    const details = row.details === null ? null : (JSON.parse(row.details) as ResultDetails);
    idCount += idCountOf({ content: amounts ? { amounts, details } : null });
    return { offset, amounts: amounts ? arrayCell(amounts) : null };
  });
  const firstId = await reserveIds(database, idCount);
  const cellsOf = (_row: unknown, index: number): Record<string, Cell> => ({
    id: firstId + (prepared[index]?.offset ?? 0),
    amounts: prepared[index]?.amounts ?? null,
  });
  await copyHistoryRows(transaction, list, list === 'results' ? PACKED_RESULTS : KEPT_RESULTS, rows, cellsOf);
}

const results: HistoryTable<'results'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'results',
      sql`SELECT ${PACKED}, created FROM ${PACKED_RESULTS} WHERE "jobId" IN (${endedJobIds(tenantId)})`,
    ),
  write: (context, rows) => writePacked(context, 'results', rows),
};

const keptResults: HistoryTable<'keptResults'> = {
  read: (session, tenantId) =>
    readHistoryRows(
      session,
      'keptResults',
      sql`
        SELECT ${PACKED}, "payrunId", "isRetro", "isIncremental", "isOffCycle", "periodStart", "periodEnd", "periodName"
        FROM ${KEPT_RESULTS} WHERE "jobId" IN (${releasedJobIds(tenantId)})`,
    ),
  write: (context, rows) => writePacked(context, 'keptResults', rows),
};

export const resultHistory = { results, keptResults };
