import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { print, printJob } from '@wagewright/cli-common';
import { type Client, equalTo, importExchange, waitForJob, waitForJobSequence } from '@wagewright/client';
import { type PayrunJob, payrunJobs, premiumEmployers, tenants } from '@wagewright/contracts';
import { readDataFile, readExchangeFile } from '@wagewright/files/node';
import { importPremiumFile } from './premium';

const DEMO_FILE = fileURLToPath(new URL('../examples/demo/payroll.pt.yaml', import.meta.url));
const POLICY_FILE = fileURLToPath(new URL('../examples/demo/premium.yaml', import.meta.url));
const DEMO_TENANT = 'Demo';
const DEMO_JOB = '2026-01';
const JOB_ATTEMPTS = 20;
const JOB_PAUSE_MS = 200;

async function loadOnce(client: Client): Promise<number> {
  const [known] = await client.list(tenants.list, {}, equalTo('identifier', DEMO_TENANT));
  if (known) return known.id;
  const { source } = await readExchangeFile(DEMO_FILE);
  await waitForJobSequence(client, await source.locating(() => importExchange(client, source.document.content, false)));
  return loadOnce(client);
}

async function loadPoliciesOnce(client: Client, tenantId: number): Promise<void> {
  const employers = await client.list(premiumEmployers.list, { tenantId });
  if (employers.length === 0) await importPremiumFile(client, tenantId, await readDataFile(POLICY_FILE));
}

/** After a start that was cut short, the platform is only now starting the job. */
async function findDemoJob(client: Client, tenantId: number): Promise<PayrunJob | null> {
  for (let attempt = 0; attempt < JOB_ATTEMPTS; attempt += 1) {
    const [job] = await client.list(payrunJobs.list, { tenantId }, equalTo('name', DEMO_JOB));
    if (job) return waitForJob(client, tenantId, job.id);
    await sleep(JOB_PAUSE_MS);
  }
  return null;
}

export async function showDemo(client: Client): Promise<void> {
  const tenantId = await loadOnce(client);
  await loadPoliciesOnce(client, tenantId);
  const job = await findDemoJob(client, tenantId);
  if (!job) return print(`The tenant ${DEMO_TENANT} has no job ${DEMO_JOB} any more.\n`);
  await printJob(client, tenantId, job, { collector: ['Gross', 'Deductions', 'Net'] });
  print('\nTry, in another terminal:');
  print(`  npx wagewright explain --tenant ${DEMO_TENANT} --job ${DEMO_JOB} --employee sample-05 --collector Net`);
  print(`  npx wagewright report payslips --tenant ${DEMO_TENANT} --job ${DEMO_JOB}`);
  print(`  npx wagewright premium submit --tenant ${DEMO_TENANT} --job ${DEMO_JOB} --policy SAMPLE-DEMO --dry-run`);
  print(`  npx wagewright payrun --tenant ${DEMO_TENANT} --payrun Monthly --period 2026-02 --wage-types\n`);
}
