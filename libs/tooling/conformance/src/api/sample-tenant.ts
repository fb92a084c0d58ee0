import { Client, importExchange, waitForJobSequence } from '@wagewright/client';
import {
  allResources,
  type CaseChange,
  type CaseDocument,
  caseHistories,
  type CommonFields,
  passwords,
  payDocuments,
  payments,
  payrollResults,
  premiumKeys,
  premiumReporting,
  RESULTS,
  tenants,
} from '@wagewright/contracts';
import { SAMPLE_PASSWORD, SAMPLE_PERIOD, sampleFile, samplePremiumFile } from './sample-file';

/** A stored tenant with something for every route to find. */
export interface SampleTenant {
  readonly identifier: string;
  readonly tenantId: number;
  /** An object of each resource, by the resource's name. */
  readonly items: ReadonlyMap<string, CommonFields>;
  /** For a path of the route table or of the public description. */
  idsFor(path: string): Record<string, number | string>;
}

type Ids = Record<string, number | string>;

const EXTRAS: Partial<Record<string, object>> = {
  Log: { message: 'Sample', level: 'Information' },
  ReportLog: { reportName: 'Staff', reportDate: SAMPLE_PERIOD },
  WebhookMessage: { actionName: 'None', receiverAddress: 'https://receiver.invalid/', requestDate: SAMPLE_PERIOD },
};

function only<Item>(items: readonly Item[], what: string): Item {
  const [item] = items;
  if (item === undefined) throw new Error(`The sample tenant has no ${what}`);
  return item;
}

/** Several kinds of object share the name of their id, so each collection's path has ids of its own. */
class IdsByPath {
  private readonly entries: [prefix: string, ids: Ids][] = [];

  add(prefix: string, ids: Ids): void {
    this.entries.push([prefix, ids]);
  }

  /** Of the collections above the path, the nearer wins. */
  for(path: string): Ids {
    const above = this.entries
      .filter(([prefix]) => path.startsWith(prefix))
      .sort(([left], [right]) => left.length - right.length);
    return Object.fromEntries([...this.entries, ...above].flatMap(([, ids]) => Object.entries(ids)));
  }
}

async function findItems(client: Client, ids: IdsByPath): Promise<Map<string, CommonFields>> {
  const items = new Map<string, CommonFields>();
  for (const { name, parent, list, create, idName, audits } of allResources) {
    if (parent === null) continue;
    const body = EXTRAS[name];
    if (body) await client.call(create, ids.for(list.path), { body });
    const item = only(await client.list(list, ids.for(list.path)), name);
    items.set(name, item);
    ids.add(list.path, { [idName]: item.id });
    if (!audits) continue;
    const [audit] = await client.list(audits.list, ids.for(audits.list.path));
    ids.add(audits.list.path, { auditId: audit?.id ?? 0 });
  }
  return items;
}

async function findCaseIds(client: Client, ids: IdsByPath): Promise<void> {
  for (const history of Object.values(caseHistories)) {
    const { path } = history.listValues;
    const change = only(
      await client.list<string, CaseChange, object>(history.listChanges, ids.for(path)),
      'case change',
    );
    const caseValueId = only(change.values, 'case value').id;
    const documents = await client.list<string, CaseDocument, object>(history.listDocuments, {
      ...ids.for(path),
      caseValueId,
    });
    ids.add(path, { caseValueId, caseChangeId: change.id, documentId: only(documents, 'document').id });
    // The public description calls a change's id so when it is deleted.
    ids.add(`${path}/changes/{caseValueId}`, { caseValueId: change.id });
  }
}

async function findPaymentIds(client: Client, ids: IdsByPath, tenantId: number, payrunJobId: number): Promise<void> {
  await (
    await client.download(payDocuments.bankFile, { tenantId, payrunJobId }, { body: { format: 'sepa' } })
  ).content.cancel();
  const file = only(await client.list(payments.listFiles, { tenantId }), 'bank file');
  const payment = only(await client.list(payments.listEntries, { tenantId }, "kind eq 'Payment'"), 'payment');
  ids.add(payments.listFiles.path, { bankFileId: file.id, ledgerEntryId: payment.id });
}

/** The import has made them, so the names in paths and bodies are known. */
export async function createSampleTenant(client: Client, identifier: string): Promise<SampleTenant> {
  const report = await importExchange(client, sampleFile(identifier), false);
  const tenantId = only(report.tenants, 'id').id;
  const job = only(await waitForJobSequence(client, report), 'job');
  if (job.error !== null) throw new Error(`The sample tenant's job failed: ${job.error}`);

  const ids = new IdsByPath();
  const names = {
    attributeName: 'colour',
    reportName: 'Staff',
    caseName: 'EmployeeCase',
    caseFieldName: 'EmployeeAmount',
  };
  ids.add('/api', { ...names, tenantId, payrunJobId: job.payrunJobId ?? 0, jobSequenceId: report.jobSequenceId ?? 0 });
  const { newKeys } = await client.call(premiumReporting.import, { tenantId }, { body: samplePremiumFile });
  ids.add(premiumKeys.list.path, { premiumKeyId: only(newKeys, 'premium key').id });
  const items = await findItems(client, ids);
  items.set('Tenant', await client.call(tenants.get, { tenantId }));
  await findCaseIds(client, ids);
  await findPaymentIds(client, ids, tenantId, job.payrunJobId ?? 0);

  const set = only(await client.list(payrollResults.listSets, { tenantId }), 'result');
  const [wageType, collector] = [
    only(set.wageTypeResults, 'wage type result'),
    only(set.collectorResults, 'collector result'),
  ];
  ids.add(RESULTS, { payrollResultId: set.id, wageTypeResultId: wageType.id, collectorResultId: collector.id });
  await client.call(
    passwords.change,
    { tenantId, userId: items.get('User')?.id ?? 0 },
    { body: { newPassword: SAMPLE_PASSWORD } },
  );
  return { identifier, tenantId, items, idsFor: (path) => ids.for(path) };
}
