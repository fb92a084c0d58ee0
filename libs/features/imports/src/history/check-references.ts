import { type HistoryList, historyLists, type PayHistory, referenceKinds } from '@wagewright/contracts';
import type { Faults } from './faults';
import { type IdKind, idsOf, renumbered, rowsOf } from './renumbering';

/** The fields that cannot name a deleted object. For a job, that is one which `jobs` lacks. */
const LIVE_FIELDS: Partial<Record<HistoryList, readonly string[]>> = {
  jobs: ['payrunId', 'payrollId', 'divisionId', 'createdUserId', 'employeeId', 'parentJobId'],
  statusChanges: ['jobId'],
  failures: ['jobId'],
  openCorrections: ['jobId'],
  results: ['jobId', 'employeeId'],
};

/** The fields that name a job which was released. */
const RELEASE_FIELDS: Partial<Record<HistoryList, string>> = {
  releasedEmployees: 'jobId',
  keptResults: 'jobId',
  ledgerEntries: 'payrunJobId',
  openAmounts: 'payrunJobId',
};

const KINDS: readonly IdKind[] = [...referenceKinds, 'jobs', 'layouts', 'ledgerEntries'];

function liveIdsOf(history: PayHistory, kind: IdKind): Set<number> {
  const rows: readonly { readonly id: number; readonly name?: string | null }[] = history[kind];
  return new Set(rows.flatMap(({ id, name }) => (name === null ? [] : [id])));
}

/** Each id is given once, and each row refers only to what the file has. */
export function checkReferences(history: PayHistory, faults: Faults): void {
  for (const kind of KINDS) {
    const rows: readonly { readonly id: number }[] = history[kind];
    faults.addRepeats(kind, rows, ({ id }) => id, 'An earlier entry has the same id');
    for (const [index, { id }] of rows.entries()) if (id === 0) faults.add([kind, index, 'id'], 'A value is required');
  }
  for (const kind of referenceKinds)
    faults.addRepeats(kind, history[kind], ({ name }) => name, 'An earlier entry has the same name');

  const known = new Map(KINDS.map((kind) => [kind, new Set(idsOf(history, kind))]));
  const live = new Map(KINDS.map((kind) => [kind, liveIdsOf(history, kind)]));
  const released = new Set(history.releases.map(({ jobId }) => jobId));
  for (const list of historyLists) {
    for (const [index, row] of rowsOf(history, list).entries()) {
      renumbered(list, row, (kind, id, field) => {
        const name = String(field[0]);
        const refuse = (message: string): void => faults.add([list, index, ...field], message);
        if (!known.get(kind)?.has(id)) refuse(`The list ${kind} has no entry with the id ${id}`);
        else if (LIVE_FIELDS[list]?.includes(name) && !live.get(kind)?.has(id))
          refuse(`The id ${id} stands for a deleted object`);
        else if (RELEASE_FIELDS[list] === name && !released.has(id))
          refuse(`The list releases has no entry for job ${id}`);
        return id;
      });
    }
  }
}
