import {
  type HistoryList,
  historyLists,
  historyRowSchemas,
  type PayHistory,
  referenceKinds,
} from '@wagewright/contracts';
import { copyOfJson, pruned } from '@wagewright/files';
import { contentHash } from '@wagewright/utilities';
import { type IdKind, type IdMapping, idsOf, mappingOf, paired, renumbered, rowsOf } from './renumbering';

/** Objects are paired by name. What has none is paired by its order, which an import keeps. */
function matchIds(stored: PayHistory, given: PayHistory): IdMapping {
  const maps = new Map<IdKind, Map<number, number>>();
  for (const kind of ['jobs', 'layouts', 'ledgerEntries'] as const)
    maps.set(kind, paired(idsOf(stored, kind), idsOf(given, kind)));
  for (const kind of referenceKinds) {
    const deletedOf = (history: PayHistory): number[] =>
      history[kind].flatMap(({ id, name }) => (name === null ? [id] : [])).sort((left, right) => left - right);
    const ids = paired(deletedOf(stored), deletedOf(given));
    const byName = new Map(given[kind].map(({ id, name }) => [name, id]));
    for (const { id, name } of stored[kind]) if (name !== null) ids.set(id, byName.get(name) ?? 0);
    maps.set(kind, ids);
  }
  return mappingOf(maps);
}

function digestsOf(history: PayHistory, list: HistoryList, idOf: IdMapping): string[] {
  return rowsOf(history, list)
    .map((row) =>
      contentHash(JSON.stringify(pruned(historyRowSchemas[list], copyOfJson(renumbered(list, row, idOf)), true))),
    )
    .sort();
}

/** Whether the two differ in nothing but their ids. */
export function isSameHistory(stored: PayHistory, given: PayHistory): boolean {
  if (historyLists.some((list) => stored[list].length !== given[list].length)) return false;
  const idOf = matchIds(stored, given);
  return historyLists.every((list) => {
    const expected = digestsOf(given, list, (_kind, id) => id);
    return digestsOf(stored, list, idOf).every((digest, index) => digest === expected[index]);
  });
}
