import type { CommonFields } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { divisionStore, tenantStore } from '@wagewright/organisation';
import { regulationShareStore, regulationStore } from '@wagewright/regulations';
import type { Store } from '@wagewright/resources';

/** The shares that a tenant gives and takes, with names in place of ids. Nothing else of another tenant is written. */
export async function readNamedShares(session: Session, tenantId: number): Promise<object[]> {
  const shares = await regulationShareStore.all(
    session,
    {},
    sql`${tenantId} IN ("providerTenantId", "consumerTenantId")`,
  );
  const byId = async <Item extends CommonFields>(
    store: Store<Item>,
    ids: readonly (number | null)[],
  ): Promise<Map<number | null, Item>> =>
    new Map((await store.table.read(session, sql`id = ANY(${ids})`)).map((item) => [item.id, item]));
  const tenants = await byId(
    tenantStore,
    shares.flatMap((share) => [share.providerTenantId, share.consumerTenantId]),
  );
  const regulations = await byId(
    regulationStore,
    shares.map((share) => share.providerRegulationId),
  );
  const divisions = await byId(
    divisionStore,
    shares.map((share) => share.consumerDivisionId),
  );
  return shares.map((share) => ({
    ...share,
    providerTenantIdentifier: tenants.get(share.providerTenantId)?.identifier,
    providerRegulationName: regulations.get(share.providerRegulationId)?.name,
    consumerTenantIdentifier: tenants.get(share.consumerTenantId)?.identifier,
    consumerDivisionName: divisions.get(share.consumerDivisionId)?.name,
  }));
}
