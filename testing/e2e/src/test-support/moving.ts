import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { fetchDocument, TenantDriver } from '@wagewright/testing';
import { runHere } from './command-line';

/** The commands that move tenants, on one platform and in one folder. A tenant moves by being renamed. */
export function movingTools(platform, folder) {
  let serial = 0;
  const fileNamed = (ending) => path.join(folder, `file-${++serial}.${ending}`);
  const run = (...words) => runHere(words, platform.clientEnv);

  async function ok(...words) {
    const outcome = await run(...words);
    if (outcome.code !== 0) throw new Error(`${words.join(' ')}: ${outcome.stderr}`);
    return outcome;
  }

  async function findTenant(identifier) {
    const [tenant] = await platform.call('GET', `/api/tenants?filter=identifier eq '${identifier}'`);
    return tenant && new TenantDriver(platform, tenant);
  }

  async function exportAs(tenant, identifier, ending = 'json', flags = ['--jobs']) {
    const file = fileNamed(ending);
    const { stderr } = await ok(
      'export',
      '--tenant',
      tenant.identifier,
      '--rename',
      identifier,
      '--out',
      file,
      ...flags,
    );
    return { file, notices: stderr };
  }

  async function move(tenant, ending = 'yaml') {
    const identifier = `Moved ${++serial} ${tenant.identifier}`;
    const { file, notices } = await exportAs(tenant, identifier, ending);
    await ok('import', file);
    return { copy: await findTenant(identifier), file, notices };
  }

  async function save(content) {
    const file = fileNamed('json');
    await writeFile(file, JSON.stringify(content));
    return file;
  }

  const read = async (file) => JSON.parse(await readFile(file, 'utf8'));
  return { run, ok, fileNamed, findTenant, exportAs, move, save, read };
}

/** Ids differ between two tenants, so they are left out. */
export function withoutIds(value) {
  return JSON.parse(JSON.stringify(value, (key, child) => (/^id$|(?<!file)Id$/.test(key) ? undefined : child)));
}

/** All that the API tells of a tenant's jobs, in their order. */
export async function jobsOf(tenant) {
  const jobs = await tenant.call('GET', '/payruns/jobs?orderBy=id');
  const described = await Array.fromAsync(jobs, async (job) => ({
    job,
    parent: jobs.findIndex(({ id }) => id === job.parentJobId),
    statusChanges: await tenant.call('GET', `/payruns/jobs/${job.id}/status/changes`),
    results: await tenant.resultsOf(job),
    failures: await tenant.failuresOf(job),
    openCorrections: await tenant.openCorrectionsOf(job),
  }));
  return withoutIds(described);
}

/** The ledger and the files. A job is named by its place among the jobs with entries, also inside a note. */
export async function paymentsOf(tenant) {
  const list = (name) => tenant.call('GET', `/payments/${name}?orderBy=id`);
  const [entries, files] = [await list('entries'), await list('bankfiles')];
  const jobIds = [...new Set(entries.map(({ payrunJobId }) => payrunJobId))].sort((left, right) => left - right);
  const placeOf = (jobId) => jobIds.indexOf(Number(jobId));
  const withJob = (item) => ({ ...item, job: placeOf(item.payrunJobId) });
  return withoutIds({
    entries: entries.map((entry) => ({
      ...withJob(entry),
      note: entry.note?.replace(/(?<=job )\d+/, placeOf),
      returned: entries.findIndex(({ id }) => id === entry.returnedEntryId),
    })),
    balances: await list('balances'),
    openAmounts: (await list('openamounts')).map(withJob),
    files: await Array.fromAsync(files, async (file) => ({
      ...withJob(file),
      bytes: (await fetchDocument(tenant, `/payments/bankfiles/${file.id}`)).bytes.toString('hex'),
    })),
  });
}
