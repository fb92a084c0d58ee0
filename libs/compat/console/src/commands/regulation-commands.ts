import { findNamed, formatCount, formatTable, type NamedShare, namedShares, print } from '@wagewright/cli-common';
import { Client, equalTo, importExchange } from '@wagewright/client';
import {
  ApiError,
  type CaseRelation,
  caseRelations,
  cases,
  collectors,
  payruns,
  regulations,
  regulationShares,
  reports,
  type Resource,
  type WageType,
  wageTypes,
} from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { ConsoleArguments } from '../console-arguments';
import { type ConsoleCommand, inTenant, onPlatform } from '../console-command';

const WITH_RULES = {
  Case: cases,
  CaseRelation: caseRelations,
  Collector: collectors,
  WageType: wageTypes,
  Report: reports,
};
type ObjectType = keyof typeof WITH_RULES;
const OBJECT_TYPES = Object.keys(WITH_RULES) as ObjectType[];
const SHARE_PARTS = ['ProviderTenant', 'ProviderRegulation', 'ConsumerTenant', 'ConsumerDivision'] as const;

/** A wage type by its number or name, a relation as `Source:Target`, and anything else by its name. */
function isCalled(item: object, key: string): boolean {
  const { name, wageTypeNumber, sourceCaseName, targetCaseName } = item as Partial<WageType & CaseRelation>;
  if (sourceCaseName !== undefined) return key === `${sourceCaseName}:${targetCaseName}`;
  const number = Decimal.tryParse(key);
  return name === key || Boolean(name?.endsWith(`.${key}`)) || Boolean(number && wageTypeNumber?.equals(number));
}

async function rebuild(client: Client, resource: Resource, ids: object, id: number): Promise<void> {
  if (resource.rebuild) await client.call(resource.rebuild, { ...ids, [resource.idName]: id });
}

async function rebuildRegulation(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const objectType = given.word('ObjectType', OBJECT_TYPES);
  const key = given.optionalText('ObjectKey');
  const { name } = await findNamed(client, regulations, { tenantId }, given.text('Regulation'));
  let count = 0;
  for (const { id: regulationId } of await client.list(regulations.list, { tenantId }, equalTo('name', name))) {
    for (const type of objectType ? [objectType] : OBJECT_TYPES) {
      const resource: Resource = WITH_RULES[type];
      const items = (await client.list(resource.list, { tenantId, regulationId })).filter(
        (item) => key === undefined || isCalled(item, key),
      );
      for (const { id } of items) await rebuild(client, resource, { tenantId, regulationId }, id);
      count += items.length;
    }
  }
  if (key !== undefined && count === 0)
    throw new ApiError(404, `The regulation ${name} has no ${objectType ?? 'object'} "${key}"`);
  print(`Compiled the rules of ${formatCount(count, 'object')} in ${name}`);
}

async function rebuildPayrun(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const { id, name } = await findNamed(client, payruns, { tenantId }, given.text('Payrun'));
  await rebuild(client, payruns, { tenantId }, id);
  print(`Compiled the rules of the payrun ${name}`);
}

function partsOfShare(share: NamedShare): string[] {
  return [
    share.providerTenantIdentifier,
    share.providerRegulationName,
    share.consumerTenantIdentifier,
    share.consumerDivisionName ?? '',
  ];
}

async function changeShares(given: ConsoleArguments, client: Client): Promise<void> {
  const wanted = SHARE_PARTS.map((part) => given.optionalText(part));
  const matching = async (): Promise<NamedShare[]> =>
    (await namedShares(client)).filter((share) =>
      partsOfShare(share).every((part, index) => part === (wanted[index] ?? part)),
    );
  if (given.has('set')) {
    const share = {
      updateMode: 'NoUpdate',
      providerTenantIdentifier: given.text('ProviderTenant'),
      providerRegulationName: given.text('ProviderRegulation'),
      consumerTenantIdentifier: given.text('ConsumerTenant'),
      consumerDivisionName: given.optionalText('ConsumerDivision'),
    };
    await importExchange(client, { regulationShares: [share] }, false);
  }
  // Without a provider, it would remove the shares of every tenant.
  if (given.has('remove')) given.text('ProviderTenant');
  const shares = await matching();
  if (given.has('remove')) for (const { id } of shares) await client.call(regulationShares.remove, { shareId: id });
  print(`${given.has('remove') ? 'Removed' : 'Found'} ${formatCount(shares.length, 'share')}`);
  if (shares.length > 0)
    print(`\n${formatTable(['Provider', 'Regulation', 'Consumer', 'Division'], shares.map(partsOfShare), 4)}`);
}

export const regulationCommands: readonly ConsoleCommand[] = [
  {
    name: 'RegulationRebuild',
    description: "compile a regulation's rules again, and report their faults",
    parameters: ['Tenant', 'Regulation', 'ObjectType?', 'ObjectKey?'],
    freeText: ['ObjectKey'],
    synonyms: { RegulationName: 'Regulation' },
    run: inTenant(rebuildRegulation),
  },
  {
    name: 'PayrunRebuild',
    description: "compile a payrun's rules again, and report their faults",
    parameters: ['Tenant', 'Payrun'],
    synonyms: { PayrunName: 'Payrun' },
    run: inTenant(rebuildPayrun),
  },
  {
    name: 'RegulationShare',
    description: 'list, add or remove regulation shares',
    parameters: SHARE_PARTS.map((part) => `${part}?`),
    choices: [['view', 'set', 'remove']],
    run: onPlatform(changeShares),
  },
];
