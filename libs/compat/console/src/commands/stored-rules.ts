import { findNamed } from '@wagewright/cli-common';
import { Client } from '@wagewright/client';
import {
  caseRelations,
  cases,
  collectors,
  payrolls,
  payruns,
  type Regulation,
  regulations,
  reports,
  type Resource,
  type Tenant,
  tenants,
  wageTypes,
} from '@wagewright/contracts';

/** One function of a stored object, with what the attributes of a C# method for it must say. */
export interface StoredRule {
  /** Such as `WageTypeValue`. */
  readonly ruleFunction: string;
  readonly classKeys: Readonly<Record<string, string>>;
  readonly methodKeys: Readonly<Record<string, string>>;
  readonly expression: string | null;
  readonly isCSharp: boolean;
  /** The part of an exchange file's tenant that holds the object. */
  readonly holder: {
    readonly list: string;
    readonly item: Record<string, unknown>;
    readonly regulation: Regulation | null;
  };
  readonly property: string;
}

interface RuleOwner {
  readonly resource: Resource;
  readonly list: string;
  /** From the arguments of a method's attribute to the object's properties. */
  readonly keys: Readonly<Record<string, string>>;
}

const OWNERS: readonly RuleOwner[] = [
  { resource: cases, list: 'cases', keys: { caseName: 'name' } },
  {
    resource: caseRelations,
    list: 'caseRelations',
    keys: Object.fromEntries(caseRelations.key.map((key) => [key, key])),
  },
  { resource: collectors, list: 'collectors', keys: { collectorName: 'name' } },
  { resource: wageTypes, list: 'wageTypes', keys: { wageTypeNumber: 'wageTypeNumber' } },
  { resource: reports, list: 'reports', keys: { reportName: 'name' } },
];
const PAYRUN_OWNER: RuleOwner = { resource: payruns, list: 'payruns', keys: { payrunName: 'name' } };

function listObjectRules(
  { resource, list, keys }: RuleOwner,
  stored: object,
  tenant: Tenant,
  regulation: Regulation | null,
): StoredRule[] {
  const item: Record<string, unknown> = { ...stored };
  return Object.keys(resource.schema.shape)
    .filter((property) => property.endsWith('Expression'))
    .map((property) => ({
      ruleFunction: resource.name + property.charAt(0).toUpperCase() + property.slice(1, -'Expression'.length),
      classKeys: { tenantIdentifier: tenant.identifier, ...(regulation && { regulationName: regulation.name }) },
      methodKeys: Object.fromEntries(
        Object.entries(keys).map(([argument, own]) => [argument, String(item[own] ?? '')]),
      ),
      expression: typeof item[property] === 'string' ? item[property] : null,
      isCSharp: (item['language'] ?? regulation?.language) !== 'typescript',
      holder: { list, item, regulation },
      property,
    }));
}

/** The rules of a regulation's last version. Without a regulation, the rules of the payruns. */
export async function readStoredRules(
  client: Client,
  tenantIdentifier: string,
  regulationName: string | null,
): Promise<StoredRule[]> {
  const tenant = await findNamed(client, tenants, {}, tenantIdentifier);
  const tenantId = tenant.id;
  if (regulationName === null) {
    const payrollNames = new Map((await client.list(payrolls.list, { tenantId })).map(({ id, name }) => [id, name]));
    const all = await client.list(payruns.list, { tenantId });
    return all.flatMap((payrun) =>
      listObjectRules(PAYRUN_OWNER, { ...payrun, payrollName: payrollNames.get(payrun.payrollId) }, tenant, null),
    );
  }
  const regulation = await findNamed(client, regulations, { tenantId }, regulationName);
  const rules = await Array.fromAsync(OWNERS, async (owner) => {
    const items = await client.list(owner.resource.list, { tenantId, regulationId: regulation.id });
    return items.flatMap((item) => listObjectRules(owner, item, tenant, regulation));
  });
  return rules.flat();
}
