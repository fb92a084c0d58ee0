import { mkdir, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { withDatabase } from '@wagewright/backup';
import { findRunningPostgres, startPostgres } from '@wagewright/local-servers';
import {
  company,
  eventually,
  fact,
  fetchDocument,
  runCommand,
  salaryWageType,
  startCommand,
  startPlatform,
  temporaryFolder,
  TenantDriver,
} from '@wagewright/testing';
import pg from 'pg';

const IBAN = 'DE89370400440532013000';
const PASSWORD = 'Sample-password-1';
const EMPLOYEES = Array.from({ length: 60 }, (_, index) => `E${index}`);
const env = { WAGEWRIGHT_BATCH_SIZE: '1' };

function payingCompany() {
  return company({
    wageTypes: [
      { ...salaryWageType, attributes: { 'report.section': 'earning' } },
      {
        wageTypeNumber: 900,
        name: 'Net',
        valueExpression: "collector('Gross')",
        attributes: { 'report.section': 'net' },
      },
    ],
    facts: EMPLOYEES.map((employee) => fact(employee, 'Salary', '1000.10', '2026-01-01')),
    tenant: {
      attributes: { 'pay.currency': 'EUR', 'employer.name': 'Sample', 'employer.iban': IBAN },
      employees: EMPLOYEES.map((identifier) => ({
        identifier,
        firstName: 'Sample',
        lastName: identifier,
        divisions: ['Office'],
        attributes: { 'bank.iban': IBAN },
      })),
    },
  });
}

let root, databaseUrl, platform, tenant, january, february, bankFile, key, backup;
const at = (name) => path.join(root, name);
const bankFileOf = (driver, job) => fetchDocument(driver, `/payruns/jobs/${job.id}/bankfiles`, { format: 'sepa' });
const backUp = (...words) => runCommand(['backup', '--data', at('live'), ...words]);
const restore = (file, folder) => runCommand(['restore', at(file), '--data', at(folder)]);
const refusal = (text) => ({ code: 1, stdout: '', stderr: expect.stringContaining(text) });

/** Stops others at a table, so that the test decides what happens at the same time. */
async function lockTable(table, mode) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  await client.query(`BEGIN; LOCK TABLE ${table} IN ${mode} MODE`);
  const waiting = 'SELECT FROM pg_locks WHERE relation = $1::regclass AND NOT granted';
  return {
    reached: () => eventually(async () => (await client.query(waiting, [table])).rowCount > 0, { what: table }),
    release: () => client.end(),
  };
}

beforeAll(async () => {
  root = await temporaryFolder();
  await mkdir(at('live'));
  await writeFile(at('live/api-key'), 'the-key-of-the-data-folder\n');
  platform = await startPlatform({ dataFolder: at('live'), env });
  databaseUrl = await findRunningPostgres(at('live'));
  tenant = await TenantDriver.import(platform, payingCompany());
  january = await tenant.run('2026-01');
  bankFile = await bankFileOf(tenant, january);
  key = await platform.call('POST', '/api/admin/keys', { name: 'Time recording' });
  await tenant.call('PUT', `/users/${january.createdUserId}/password`, { newPassword: PASSWORD });

  // A job and an import are half done at the snapshot, and both end before the backup has read its first table.
  ({ body: february } = await tenant.start('2026-02'));
  await eventually(async () => (await tenant.call('GET', `/payruns/jobs/${february.id}`)).processedEmployeeCount > 0);
  const results = await lockTable('payruns."PackedResult"', 'SHARE');
  const values = await lockTable('cases."CaseValue"', 'SHARE');
  const importing = platform.importFile(payingCompany());
  await Promise.all([results.reached(), values.reached()]);
  const firstTable = await lockTable('cases."ApiKey"', 'ACCESS EXCLUSIVE');
  const backingUp = backUp(at('live.backup'));
  await firstTable.reached();
  await Promise.all([results.release(), values.release(), importing, tenant.waitFor(february.id)]);
  await firstTable.release();
  backup = await backingUp;
});
afterAll(async () => {
  await platform?.stop();
  await rm(root, { recursive: true, force: true });
});

it('writes a file that only its owner can read', async () => {
  expect(backup).toMatchObject({ code: 0, stdout: expect.stringContaining(`Wrote ${at('live.backup')}`), stderr: '' });
  expect((await stat(at('live.backup'))).mode & 0o777).toBe(0o600);
});

it('restores the moment of the snapshot, and finishes the job that was running', async () => {
  expect(await restore('live.backup', 'copy')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Bank files made after the backup are unknown to the restored platform'),
  });
  const postgres = await startPostgres({ dataFolder: at('copy') });
  const running = await withDatabase(postgres.url, (client) =>
    client.query('SELECT id FROM payruns."PayrunJob" WHERE "jobEnd" IS NULL'),
  ).finally(() => postgres.stop());
  expect(running.rows).toEqual([{ id: february.id }]);

  const copy = await startPlatform({ dataFolder: at('copy'), env });
  try {
    expect((await readdir(at('copy'))).sort()).toEqual((await readdir(at('live'))).sort());
    for (const name of ['api-key', 'premium-secret'])
      expect(await readFile(at(`copy/${name}`), 'utf8')).toBe(await readFile(at(`live/${name}`), 'utf8'));
    const again = new TenantDriver(copy, tenant);
    const { body: tenants } = await copy.request('GET', '/api/tenants', undefined, { 'Api-Key': key.key });
    expect(tenants.map(({ id }) => id)).toEqual([tenant.id]);
    const signIn = { tenantIdentifier: tenants[0].identifier, userIdentifier: 'clerk', password: PASSWORD };
    expect(await copy.call('POST', '/api/sessions', signIn)).toHaveProperty('token');

    expect(await again.waitFor(january.id)).toEqual(january);
    expect(await again.resultsOf(january)).toEqual(await tenant.resultsOf(january));
    // 60 employees are paid 1,000.10 each.
    expect(bankFile.text).toContain('<CtrlSum>60006.00<');
    expect((await bankFileOf(again, january)).bytes).toEqual(bankFile.bytes);
    expect(await again.waitFor(february.id)).toMatchObject({ jobStatus: 'Complete', processedEmployeeCount: 60 });
    expect((await bankFileOf(again, february)).text).toContain('<CtrlSum>60006.00<');
    const verified = [january, february].map(({ id }) => runCommand(['verify', '--job', `${id}`], copy.clientEnv));
    expect(await Promise.all(verified)).toMatchObject([{ code: 0 }, { code: 0 }]);

    const march = await again.run('2026-03');
    expect(march.id).toBeGreaterThan(february.id);
    expect(new Set((await again.resultSets()).map(({ id }) => id)).size).toBe(180);
    expect((await copy.openTenant(payingCompany())).id).toBeGreaterThan(tenant.id);
  } finally {
    await copy.stop();
  }
});

it('refuses a file that is cut short, changed, foreign or missing, and makes no folder', async () => {
  const whole = await readFile(at('live.backup'));
  await writeFile(at('short'), whole.subarray(0, -100));
  await writeFile(at('changed'), whole.with(1000, whole[1000] ^ 1));
  await writeFile(at('foreign'), 'DROP TABLE cases."Tenant";\n');
  expect(await Promise.all(['short', 'changed', 'foreign', 'missing'].map((file) => restore(file, 'none')))).toEqual([
    refusal('cut short or changed'),
    refusal('cut short or changed'),
    refusal('not made by "wagewright backup"'),
    refusal('no such file'),
  ]);
  expect(await readdir(root)).not.toContain('none');
});

it('refuses to restore into a folder with files or a running platform', async () => {
  await mkdir(at('used'));
  await writeFile(at('used/notes.txt'), '');
  expect(await Promise.all(['used', 'live'].map((folder) => restore('live.backup', folder)))).toEqual([
    refusal('not empty: it has "notes.txt"'),
    refusal('A platform is running'),
  ]);
  expect(await readdir(at('used'))).toEqual(['notes.txt']);
});

it('refuses a target that exists or cannot be written, a folder without data and another platform', async () => {
  const before = await readFile(at('live.backup'));
  await writeFile(at('notes.txt'), 'Notes');
  const outcomes = await Promise.all([
    backUp('--out', at('live.backup')),
    backUp(at('notes.txt'), '--force'),
    backUp(at('live')),
    backUp(at('no-folder/new.backup')),
    backUp(at('live.backup/new.backup')),
    backUp(at('new.backup'), '--url', 'http://127.0.0.1:1'),
    runCommand(['backup', at('new.backup'), '--data', at('no-data')]),
  ]);
  expect(outcomes).toEqual([
    refusal('replace it with --force'),
    refusal('is not a backup'),
    refusal('is a data folder'),
    refusal('there is no folder'),
    refusal('cannot be written: not a directory'),
    refusal("A cluster's Postgres is backed up and restored with its own tools"),
    refusal("holds no platform's data"),
  ]);
  expect(await readFile(at('live.backup'))).toEqual(before);
});

it('names a backup by its time, and replaces one when forced', async () => {
  await mkdir(at('nightly'));
  expect((await backUp(at('nightly'), '--url', platform.url)).code).toBe(0);
  const [name] = await readdir(at('nightly'));
  expect(name).toMatch(/^wagewright-\d{4}-\d\d-\d\d-\d{6}\.backup$/);
  const before = await readFile(at(`nightly/${name}`));
  expect((await backUp(at(`nightly/${name}`), '--force')).code).toBe(0);
  expect(await readFile(at(`nightly/${name}`))).not.toEqual(before);
  expect(await readdir(at('nightly'))).toEqual([name]);
});

it('leaves nothing behind after Ctrl-C', async () => {
  await mkdir(at('stopped'));
  const table = await lockTable('reports."BankFile"', 'ACCESS EXCLUSIVE');
  const backingUp = startCommand(['backup', at('stopped'), '--data', at('live')]);
  await table.reached();
  backingUp.child.kill('SIGINT');
  expect((await backingUp.ended).code).toBe(130);
  await table.release();
  expect(await readdir(at('stopped'))).toEqual([]);

  const restoring = startCommand(['restore', at('live.backup'), '--data', at('stopped')]);
  await eventually(async () => (await readdir(at('stopped'))).some((name) => name.startsWith('restore.')));
  restoring.child.kill('SIGINT');
  expect((await restoring.ended).code).toBe(130);
  expect(await readdir(at('stopped'))).toEqual([]);
});
