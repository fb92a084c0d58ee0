import { randomUUID } from 'node:crypto';
import { Client, importExchange, routeOf } from '@wagewright/client';
import { idNamesOf, type ImportReport, tenants } from '@wagewright/contracts';
import { type PublicOperation, readDescription } from './description';
import { inSafeOrder, sampleRequestFor } from './sample-requests';
import { createSampleTenant, type SampleTenant } from './sample-tenant';

interface ApiCheckOutcome {
  readonly totalCount: number;
  readonly calledCount: number;
  readonly failures: readonly string[];
  readonly notes: readonly string[];
}

const STOP = 'StopApplication';
const SHOWN_FAULTS = 3;

/** These are in use, so their deletion is tried on the copies that the check has added. */
const DELETED_AS_COPY = [
  'Tenant',
  'User',
  'Division',
  'Employee',
  'Payroll',
  'Payrun',
  'Regulation',
  'Lookup',
  'Report',
];

function validateAnswer({ status, validate }: PublicOperation, answer: { status: number; text: string }): string[] {
  if (answer.status !== status) return [`status ${answer.status} in place of ${status}: ${answer.text.slice(0, 200)}`];
  if (!validate) return [];
  const body: unknown = JSON.parse(answer.text || 'null');
  if (Array.isArray(body) && body.length === 0) return ['the list is empty, so it shows nothing'];
  if (validate(body)) return [];
  return (validate.errors ?? [])
    .slice(0, SHOWN_FAULTS)
    .map(({ instancePath, message }) => `${instancePath || 'the answer'} ${message ?? ''}`);
}

/** Calls operations on a sample tenant, and notes each answer that does not fit the description. */
class ApiCheck {
  readonly failures: string[] = [];
  calledCount = 0;
  private readonly createdIds = new Map<string, number>();

  constructor(
    private readonly client: Client,
    private readonly sample: SampleTenant,
  ) {}

  async call(operation: PublicOperation): Promise<void> {
    const { id, method, path } = operation;
    const { query, body } = sampleRequestFor(operation, this.sample);
    const answer = await this.client.request(method, routeOf(path, this.idsFor(operation), query), { body });
    this.calledCount += 1;
    this.failures.push(...validateAnswer(operation, answer).map((fault) => `${id}: ${fault}`));
    if (answer.status === 201 && id.startsWith('Create'))
      this.createdIds.set(id.replace('Create', ''), (JSON.parse(answer.text) as { id: number }).id);
  }

  private idsFor({ id, path }: PublicOperation): object {
    const name = id.replace(/^Delete/, '');
    const copyId = DELETED_AS_COPY.includes(name) && this.createdIds.get(name);
    return { ...this.sample.idsFor(path), ...(copyId && { [idNamesOf(path).at(-1) ?? '']: copyId }) };
  }
}

/** Deletes what lies deepest first, so that its parents are still there. */
function inOrderOfCalls(operations: readonly PublicOperation[]): PublicOperation[] {
  const pathDepth = ({ path }: PublicOperation): number => idNamesOf(path).length;
  return inSafeOrder(operations.toSorted((left, right) => pathDepth(right) - pathDepth(left)));
}

/** A second tenant shares a regulation with the sample, so that there is one to list. */
async function shareWith(client: Client, { identifier }: SampleTenant): Promise<ImportReport> {
  const provider = { identifier: `${identifier} provider`, regulations: [{ name: 'Shared', sharedRegulation: true }] };
  const share = {
    providerTenantIdentifier: provider.identifier,
    providerRegulationName: 'Shared',
    consumerTenantIdentifier: identifier,
  };
  return importExchange(client, { tenants: [provider], regulationShares: [share] }, false);
}

/** Calls every operation of a public description with real data. If it `mayStop` the platform, it does so last. */
export async function checkApi(client: Client, descriptionFile: string, mayStop: boolean): Promise<ApiCheckOutcome> {
  const operations = await readDescription(descriptionFile);
  const sample = await createSampleTenant(client, `API check ${randomUUID()}`);
  const provider = await shareWith(client, sample);
  const check = new ApiCheck(client, sample);
  try {
    for (const operation of inOrderOfCalls(operations)) {
      if (operation.id !== STOP) await check.call(operation);
    }
  } finally {
    for (const tenantId of [sample.tenantId, ...provider.tenants.map(({ id }) => id)])
      await client.call(tenants.remove, { tenantId });
  }

  const notes: string[] = [];
  const stop = operations.find(({ id }) => id === STOP);
  if (stop && mayStop) await check.call(stop);
  else if (stop) notes.push(`${STOP} is only called on a platform that the command has started`);
  return { totalCount: operations.length, calledCount: check.calledCount, failures: check.failures, notes };
}
