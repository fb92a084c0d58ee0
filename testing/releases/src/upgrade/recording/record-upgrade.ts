import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fetchAnswer, findChangedAnswers, type RecordedAnswer } from '../answers';
import { importAndReadPay } from '../pay';
import { type ApiRequest, Platform, waitFor } from '../../platform';
import { type RecordedImport, type UpgradeRecord, writeUpgradeRecord } from '../upgrade-record';
import { verifyJob } from '../verification';
import { redirectWebhook, startWebhookReceiver, type WebhookReceiver } from '../webhook-receiver';
import { DEMO, exportCompanies, importCompanies, nextPeriodFile, nextPeriods, draftDemoRaise } from './companies';
import { crawl } from './crawl';
import { signIn, storeBankFiles, storeCredentials, storePremium } from './demo-records';
import { dumpDataFolder } from './dump-data-folder';
import { storeRareObjects } from './rare-objects';

interface Stored extends Pick<UpgradeRecord, 'answers' | 'webhook' | 'jobs'> {
  readonly exportFiles: readonly Omit<RecordedImport, 'pay'>[];
}

async function withPlatform<Value>(
  checkout: string,
  dataFolder: string,
  use: (platform: Platform, receiver: WebhookReceiver) => Promise<Value>,
): Promise<Value> {
  const platform = await Platform.start(checkout, dataFolder);
  const receiver = await startWebhookReceiver();
  try {
    return await use(platform, receiver);
  } finally {
    await platform.stop();
    receiver.stop();
  }
}

async function createWebhook(platform: Platform, receiverAddress: string): Promise<UpgradeRecord['webhook']> {
  const webhooks = `${await platform.tenantRoute(DEMO)}/webhooks`;
  const { id } = await platform.call('POST', webhooks, { name: 'Finish', action: 'PayrunJobFinish', receiverAddress });
  return { route: `${webhooks}/${id}` };
}

async function verifyJobs(platform: Platform): Promise<UpgradeRecord['jobs']> {
  const jobs: UpgradeRecord['jobs'][number][] = [];
  for (const tenant of await platform.call<{ id: number }[]>('GET', '/api/tenants')) {
    const list = `/api/tenants/${tenant.id}/payruns/jobs`;
    for (const { id, parentJobId } of await platform.call<{ id: number; parentJobId?: number }[]>('GET', list)) {
      // A retro job is verified with the job that started it.
      if (parentJobId) continue;
      const route = `${list}/${id}`;
      const { employeeCount, findings } = await verifyJob(platform, route);
      if (findings.length > 0) throw new Error(`The release cannot verify ${route}: ${JSON.stringify(findings)}`);
      jobs.push({ route, employeeCount });
    }
  }
  return jobs;
}

async function storeSamples(checkout: string, platform: Platform, receiver: WebhookReceiver): Promise<Stored> {
  await importCompanies(platform, checkout);
  await draftDemoRaise(platform);
  // An export that had the webhook would make its copy call the port of this recording's receiver.
  const exportFiles = await exportCompanies(platform);
  const webhook = await createWebhook(platform, receiver.url);
  for (const step of ['release', 'process', 'complete']) await platform.run('jobs', step, '--tenant', DEMO, '2026-02');
  await storeRareObjects(platform, receiver.url);
  const ask = (requests: ApiRequest[]): Promise<RecordedAnswer[]> =>
    Array.fromAsync(requests, (request) => fetchAnswer(platform, request));
  const access = await ask(await storeCredentials(platform));
  const bankFiles = await ask(await storeBankFiles(platform));
  const premium = await ask(await storePremium(platform));
  // A pending message would be sent to the recording's port at each run of the test.
  await waitFor("the webhook's messages", async () => {
    const messages = await platform.call<{ delivery: string }[]>('GET', `${webhook.route}/messages`);
    return (messages.length > 0 && messages.every(({ delivery }) => delivery === 'Delivered')) || undefined;
  });
  const { answers: data, unreadRoutes } = await crawl(platform);
  console.error(`${data.length} answers are recorded. These routes gave none:\n  ${unreadRoutes.join('\n  ')}`);
  return { answers: { data, access, bankFiles, premium }, webhook, exportFiles, jobs: await verifyJobs(platform) };
}

/** Lets the release do on the restored data what the test will do, which gives the expected pay. */
async function continueOnCopy(
  platform: Platform,
  receiver: WebhookReceiver,
  { answers, webhook, exportFiles }: Stored,
): Promise<Pick<UpgradeRecord, 'exports' | 'nextPeriods'>> {
  const changes = await findChangedAnswers(platform, Object.values(answers).flat());
  if (changes.length > 0) throw new Error(`The release itself does not repeat these answers:\n${changes.join('\n')}`);
  await redirectWebhook(platform, webhook.route, receiver);

  const record = async (tenant: string, file: string): Promise<RecordedImport> => ({
    tenant,
    file,
    pay: await importAndReadPay(platform, tenant, file),
  });
  return {
    exports: await Array.fromAsync(exportFiles, ({ tenant, file }) => record(tenant, file)),
    nextPeriods: await Array.fromAsync(nextPeriods, (next) => record(next.tenant, nextPeriodFile(next))),
  };
}

/** Has the built checkout of a release store the samples, and writes the upgrade test's record into `folder`. */
export async function recordUpgrade(checkout: string, folder: string): Promise<void> {
  const scratch = await mkdtemp(path.join(tmpdir(), 'wagewright-record-'));
  const [original, copy] = [path.join(scratch, 'original'), path.join(scratch, 'copy')];
  try {
    console.error('The release stores the samples...');
    const stored = await withPlatform(checkout, original, (...parts) => storeSamples(checkout, ...parts));
    console.error('The data is dumped and restored, and the release pays the next period on it...');
    const dataFolder = await dumpDataFolder(checkout, original, copy);
    const continued = await withPlatform(checkout, copy, (...parts) => continueOnCopy(...parts, stored));
    const { answers, webhook, jobs } = stored;
    const record = { dataFolder, answers, signIn, webhook, jobs, ...continued };
    const text = JSON.stringify(record);
    const localPath = [checkout, path.join(tmpdir(), 'wagewright-')].find((place) => text.includes(place));
    if (localPath) throw new Error(`The record would hold the local path ${localPath}.`);
    await writeUpgradeRecord(folder, record);
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}
