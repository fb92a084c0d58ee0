import type { CommonFields, Regulation } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import type { RegulationDefinitions } from '@wagewright/payroll';
import type { Store } from '@wagewright/resources';
import { caseFieldStore, caseRelationStore, caseStore } from '../definitions/case-stores';
import { collectorStore, lookupStore, wageTypeStore } from '../definitions/pay-stores';
import { scriptStore } from '../definitions/regulation-stores';
import { hashLookupRows } from './lookup-rows';

/** Reads the active objects of all these parents in one query, and gives a function that finds one parent's. */
export async function readChildren<Item extends CommonFields>(
  session: Session,
  store: Store<Item>,
  parents: readonly CommonFields[],
): Promise<(parent: CommonFields) => Item[]> {
  const parentIds = parents.map(({ id }) => id);
  const parentColumn = store.resource.parent?.idName ?? '';
  const byParent = await store.table.readBy(session, parentColumn, parentIds, sql`status = 'Active'`);
  return ({ id }) => byParent.get(id) ?? [];
}

/** The regulations with the objects that a plan for a payrun, or for case changes, needs. It takes a fixed number of queries. */
export async function readDefinitions(
  session: Session,
  regulations: readonly Regulation[],
  isForPayrun: boolean,
): Promise<RegulationDefinitions[]> {
  const cases = await readChildren(session, caseStore, regulations);
  const fields = await readChildren(session, caseFieldStore, regulations.flatMap(cases));
  const relations = await readChildren(session, caseRelationStore, isForPayrun ? [] : regulations);
  const wageTypes = await readChildren(session, wageTypeStore, isForPayrun ? regulations : []);
  const collectors = await readChildren(session, collectorStore, isForPayrun ? regulations : []);
  const lookups = await readChildren(session, lookupStore, regulations);
  const rowsHashes = await hashLookupRows(
    session,
    regulations.flatMap(lookups).map(({ id }) => id),
  );
  const scripts = await scriptStore.table.readBy(
    session,
    'regulationId',
    regulations.map(({ id }) => id),
  );

  return regulations.map((regulation) => ({
    ...regulation,
    scripts: scripts.get(regulation.id) ?? [],
    cases: cases(regulation).map((item) => ({ ...item, fields: fields(item) })),
    caseRelations: relations(regulation),
    wageTypes: wageTypes(regulation),
    collectors: collectors(regulation),
    lookups: lookups(regulation).map((item) => ({ ...item, rowsHash: rowsHashes.get(item.id) ?? '' })),
  }));
}
