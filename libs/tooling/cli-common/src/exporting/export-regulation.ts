import { Client } from '@wagewright/client';
import {
  caseFields,
  caseRelations,
  cases,
  collectors,
  type CommonFields,
  lookups,
  lookupSets,
  reportParameters,
  reports,
  reportTemplates,
  scripts,
  wageTypes,
} from '@wagewright/contracts';

type RegulationIds = Readonly<Record<'tenantId' | 'regulationId', number>>;

/** Each item with the children that `childrenOf` finds for its id. */
export function withChildren<Item extends CommonFields, Children extends object>(
  items: readonly Item[],
  childrenOf: (id: number) => Promise<Children>,
): Promise<(Item & Children)[]> {
  return Array.fromAsync(items, async (item) => ({ ...item, ...(await childrenOf(item.id)) }));
}

export async function readRegulationContent(client: Client, ids: RegulationIds): Promise<object> {
  return {
    scripts: await client.list(scripts.list, ids),
    cases: await withChildren(await client.list(cases.list, ids), async (caseId) => ({
      fields: await client.list(caseFields.list, { ...ids, caseId }),
    })),
    caseRelations: await client.list(caseRelations.list, ids),
    collectors: await client.list(collectors.list, ids),
    wageTypes: await client.list(wageTypes.list, ids),
    lookups: await withChildren(await client.list(lookups.list, ids), async (lookupId) => ({
      values: (await client.call(lookupSets.get, { ...ids, lookupId })).values,
    })),
    reports: await withChildren(await client.list(reports.list, ids), async (reportId) => ({
      parameters: await client.list(reportParameters.list, { ...ids, reportId }),
      templates: await client.list(reportTemplates.list, { ...ids, reportId }),
    })),
  };
}
