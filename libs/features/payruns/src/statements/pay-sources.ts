import type {
  CaseField,
  Collector,
  Division,
  ItemDefinition,
  PayDefinitions,
  PayrunJobHead,
  ReleasedEmployer,
  Tenant,
  WageType,
} from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { divisionStore, tenantStore } from '@wagewright/organisation';
import { derivedCaseFields, derivedPayItems, PayrollLayers } from '@wagewright/regulations';
import { DEFAULT_CULTURE } from '@wagewright/values';
import { DetailReader, detailsToFreeze } from './details';
import { isCalled } from './pay-items';

/** The master data and the definitions that documents are made from, as they are today. */
export interface PaySources {
  readonly session: Session;
  readonly tenant: Tenant;
  readonly division: Division;
  readonly layers: PayrollLayers;
  readonly fields: readonly CaseField[];
  readonly detailReader: DetailReader;
}

export async function readPaySources(
  session: Session,
  tenantId: number,
  { payrollId, divisionId, periodEnd }: Pick<PayrunJobHead, 'payrollId' | 'divisionId' | 'periodEnd'>,
): Promise<PaySources> {
  const dates = { regulationDate: periodEnd, evaluationDate: null };
  const layers = await PayrollLayers.open(session, { tenantId, payrollId }, dates);
  const tenant = await tenantStore.get(session, {}, tenantId);
  const division = await divisionStore.get(session, { tenantId }, divisionId);
  const fields = (await derivedCaseFields(layers)).map(({ field }) => field);
  const detailReader = new DetailReader(session, tenant, division, fields, periodEnd);
  return { session, tenant, division, layers, fields, detailReader };
}

export async function readEmployer({ tenant, division, detailReader }: PaySources): Promise<ReleasedEmployer> {
  const { employer } = await detailReader.read([]);
  return {
    name: employer.text('employer.name') ?? tenant.identifier,
    culture: division.culture ?? tenant.culture ?? DEFAULT_CULTURE,
    divisionName: division.name,
    divisionNameLocalizations: division.nameLocalizations,
    details: detailsToFreeze(employer.inherited),
  };
}

function toItemDefinition(item: WageType | Collector): ItemDefinition {
  const { name, nameLocalizations } = item;
  const attributes = Object.fromEntries(
    Object.entries(item.attributes ?? {}).filter(([key]) => key.startsWith('report.')),
  );
  const { wageTypeNumber = null, calendar = null, collectors = [] } = 'wageTypeNumber' in item ? item : {};
  return { wageTypeNumber, name, nameLocalizations, calendar, collectors, attributes };
}

export async function readDefinitions({ layers, fields }: PaySources): Promise<PayDefinitions> {
  const { wageTypes, collectors } = await derivedPayItems(layers);
  const items = [...wageTypes, ...collectors].map(toItemDefinition);
  const partNames = items.flatMap(({ attributes }) => [attributes?.['report.partsBy'] ?? []].flat().map(String));
  return {
    items,
    fields: fields
      .filter((field) => partNames.some((name) => isCalled(field.name, name)))
      .map(({ name, nameLocalizations, valueType, timeType }) => ({ name, nameLocalizations, valueType, timeType })),
  };
}

const LEDGER_ACCOUNTS = ['report.account', 'report.offsetAccount'];

/** An amount that had no account in the general ledger at the release is posted to the one that it has been given since. */
export function withLaterAccounts(frozen: PayDefinitions, today: PayDefinitions): PayDefinitions {
  const items = frozen.items.map((item) => {
    const later = today.items.find(
      ({ name, wageTypeNumber }) => name === item.name && !wageTypeNumber === !item.wageTypeNumber,
    );
    const accounts = Object.entries(later?.attributes ?? {}).filter(([key]) => LEDGER_ACCOUNTS.includes(key));
    return { ...item, attributes: { ...Object.fromEntries(accounts), ...item.attributes } };
  });
  return { ...frozen, items };
}
