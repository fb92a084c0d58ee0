import type { CommonFields, Regulation } from '@wagewright/contracts';
import { pagesOf, type Session, sql } from '@wagewright/database';
import { StreamedObject } from '@wagewright/files';
import { chargeStore, policyStore, premiumEmployerStore, rateStore, stateRuleStore } from '@wagewright/premium';
import {
  caseFieldStore,
  caseRelationStore,
  caseStore,
  collectorStore,
  lookupStore,
  lookupValueStore,
  reportParameterStore,
  reportStore,
  reportTemplateStore,
  scriptStore,
  wageTypeStore,
} from '@wagewright/regulations';
import type { OwnerIds, Row, Store } from '@wagewright/resources';

const ITEMS_PER_PAGE = 2000;

/** All items of some parents, a page at a time. */
export async function* itemPages<Item extends CommonFields>(
  session: Session,
  store: Store<Item>,
  ids: OwnerIds,
): AsyncGenerator<Item[]> {
  const { name, columns } = store.table;
  const query = sql`SELECT ${columns.selection} FROM ${name} WHERE ${store.ownedBy(ids)} ORDER BY id`;
  for await (const rows of pagesOf<Row>(session, query, ITEMS_PER_PAGE)) yield rows.map((row) => columns.fromRow(row));
}

/** Each item with the lists that `childrenOf` gives for its id. */
export async function* withChildren(
  pages: AsyncIterable<readonly CommonFields[]> | Iterable<readonly CommonFields[]>,
  childrenOf: (id: number) => StreamedObject['later'],
): AsyncGenerator<StreamedObject[]> {
  for await (const items of pages) yield items.map((item) => new StreamedObject(item, childrenOf(item.id)));
}

export function regulationsOf(
  session: Session,
  tenantId: number,
  regulations: readonly Regulation[],
): AsyncIterable<StreamedObject[]> {
  return withChildren([regulations], (regulationId) => {
    const of = <Item extends CommonFields>(store: Store<Item>, parent: OwnerIds = {}): AsyncGenerator<Item[]> =>
      itemPages(session, store, { tenantId, regulationId, ...parent });
    return {
      scripts: of(scriptStore),
      cases: withChildren(of(caseStore), (caseId) => ({ fields: of(caseFieldStore, { caseId }) })),
      caseRelations: of(caseRelationStore),
      collectors: of(collectorStore),
      wageTypes: of(wageTypeStore),
      lookups: withChildren(of(lookupStore), (lookupId) => ({ values: of(lookupValueStore, { lookupId }) })),
      reports: withChildren(of(reportStore), (reportId) => ({
        parameters: of(reportParameterStore, { reportId }),
        templates: of(reportTemplateStore, { reportId }),
      })),
    };
  });
}

export function premiumSetupOf(session: Session, tenantId: number): StreamedObject['later'] {
  return {
    premiumEmployers: withChildren(itemPages(session, premiumEmployerStore, { tenantId }), (employerId) => ({
      policies: withChildren(itemPages(session, policyStore, { tenantId, employerId }), (policyId) => ({
        rates: itemPages(session, rateStore, { tenantId, policyId }),
        charges: itemPages(session, chargeStore, { tenantId, policyId }),
      })),
    })),
    premiumStateRules: itemPages(session, stateRuleStore, { tenantId }),
  };
}
