import { Client } from '@wagewright/client';
import {
  divisions,
  type ExchangeShare,
  regulations,
  type RegulationShare,
  regulationShares,
  tenants,
} from '@wagewright/contracts';

export type NamedShare = RegulationShare &
  Pick<
    ExchangeShare,
    'providerTenantIdentifier' | 'providerRegulationName' | 'consumerTenantIdentifier' | 'consumerDivisionName'
  >;

/** Shares with the names that their ids stand for. */
export async function namedShares(client: Client): Promise<NamedShare[]> {
  const fetchTenantIdentifier = async (tenantId: number): Promise<string> =>
    (await client.call(tenants.get, { tenantId })).identifier;
  return Array.fromAsync(await client.list(regulationShares.list, {}), async (share) => {
    const {
      providerTenantId,
      providerRegulationId: regulationId,
      consumerTenantId,
      consumerDivisionId: divisionId,
    } = share;
    return {
      ...share,
      providerTenantIdentifier: await fetchTenantIdentifier(providerTenantId),
      providerRegulationName: (await client.call(regulations.get, { tenantId: providerTenantId, regulationId })).name,
      consumerTenantIdentifier: await fetchTenantIdentifier(consumerTenantId),
      consumerDivisionName:
        divisionId === null
          ? null
          : (await client.call(divisions.get, { tenantId: consumerTenantId, divisionId })).name,
    };
  });
}
