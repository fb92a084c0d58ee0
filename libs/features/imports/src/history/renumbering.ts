import type { HistoryList, HistoryRow, Path, PayHistory, ReferenceKind } from '@wagewright/contracts';
import { withJobRenumbered } from '@wagewright/payruns';
import type { Row } from '@wagewright/resources';

export type IdKind = ReferenceKind | 'jobs' | 'layouts' | 'ledgerEntries';

/** `field` is the id's place in its row. */
export type IdMapping = (kind: IdKind, id: number, field: Path) => number;

const KINDS_BY_FIELD: Partial<Record<string, IdKind>> = {
  jobId: 'jobs',
  payrunJobId: 'jobs',
  parentJobId: 'jobs',
  countedJobIds: 'jobs',
  employeeId: 'employees',
  employeeIds: 'employees',
  divisionId: 'divisions',
  payrollId: 'payrolls',
  payrunId: 'payruns',
  userId: 'users',
  createdUserId: 'users',
  releasedUserId: 'users',
  processedUserId: 'users',
  finishedUserId: 'users',
  layoutId: 'layouts',
  returnedEntryId: 'ledgerEntries',
};

function withIds(row: Row, ownKind: IdKind | undefined, idOf: IdMapping, path: Path): Row {
  const mapped: Record<string, unknown> = { ...row };
  for (const [field, value] of Object.entries(row)) {
    const kind = field === 'id' ? ownKind : KINDS_BY_FIELD[field];
    if (value === null) continue;
    if (field === 'deletedJob') mapped[field] = withIds(value as Row, 'jobs', idOf, [field]);
    else if (kind && Array.isArray(value)) mapped[field] = value.map((id: number) => idOf(kind, id, [...path, field]));
    else if (kind) mapped[field] = idOf(kind, value as number, [...path, field]);
  }
  return mapped;
}

/** A copy of the row with each of its ids replaced. */
export function renumbered<List extends HistoryList>(
  list: List,
  row: HistoryRow<List>,
  idOf: IdMapping,
): HistoryRow<List> {
  const name: HistoryList = list;
  const ownKind = name === 'jobs' || name === 'layouts' || name === 'ledgerEntries' ? name : undefined;
  const mapped = withIds(row, ownKind, idOf, []);
  if (name !== 'ledgerEntries') return mapped as HistoryRow<List>;
  const note = withJobRenumbered(row as HistoryRow<'ledgerEntries'>, (jobId) => idOf('jobs', jobId, ['note']));
  return { ...(mapped as HistoryRow<List>), note };
}

export function rowsOf<List extends HistoryList>(history: PayHistory, list: List): readonly HistoryRow<List>[] {
  return history[list] as HistoryRow<List>[];
}

/** In rising order. A job that was deleted after its release has only its release left. */
export function idsOf(history: PayHistory, kind: IdKind): number[] {
  const ids = history[kind].map(({ id }) => id);
  const all = kind === 'jobs' ? [...ids, ...history.releases.map(({ jobId }) => jobId)] : ids;
  return [...new Set(all)].sort((left, right) => left - right);
}

/** For ids that have been checked. */
export function mappingOf(maps: ReadonlyMap<IdKind, ReadonlyMap<number, number>>): IdMapping {
  return (kind, id) => maps.get(kind)?.get(id) ?? 0;
}

/** Pairs two lists of ids by position. */
export function paired(from: readonly number[], to: readonly number[]): Map<number, number> {
  return new Map(from.map((id, index) => [id, to[index] ?? 0]));
}
