import { once } from 'node:events';
import { readFile, rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import path from 'node:path';
import {
  company,
  eventually,
  fact,
  runCommand,
  startPlatform,
  temporaryFolder,
  TenantDriver,
} from '@wagewright/testing';

let dataFolder;
beforeEach(async () => (dataFolder = await temporaryFolder()));
afterEach(() => rm(dataFolder, { recursive: true, force: true }));

it('finishes after a restart the job that it was killed in', async () => {
  const employees = Array.from({ length: 400 }, (_, index) => `E${index}`);
  const file = company({ employees, facts: employees.map((employee) => fact(employee, 'Salary', '10', '2026-01-01')) });
  const env = { WAGEWRIGHT_BATCH_SIZE: '1' };
  const first = await startPlatform({ dataFolder, env });
  const tenant = await TenantDriver.import(first, file);
  const { body: job } = await tenant.start('2026-01');
  await eventually(async () => (await tenant.call('GET', `/payruns/jobs/${job.id}`)).processedEmployeeCount > 0);
  await first.stop('SIGKILL');

  const second = await startPlatform({ dataFolder, env });
  try {
    const again = new TenantDriver(second, tenant);
    expect(await again.waitFor(job.id)).toMatchObject({ jobStatus: 'Complete', processedEmployeeCount: 400 });
    expect(await again.resultSets()).toHaveLength(400);
  } finally {
    await second.stop();
  }
});

it('says that a port which was asked for is taken', async () => {
  const rival = createServer().listen(0, '127.0.0.1');
  await once(rival, 'listening');
  const { code, stderr } = await runCommand(['serve', '--data', dataFolder, '--port', String(rival.address().port)]);
  rival.close();
  expect(code).not.toBe(0);
  expect(stderr).toContain('is taken');
});

it('stops in order on Ctrl-C, and frees its port and its folder', async () => {
  const platform = await startPlatform({ dataFolder });
  expect((await platform.stop('SIGINT')).stderr).not.toContain('"level":');
  await expect(fetch(`${platform.url}/health/live`)).rejects.toThrow();
  await expect(readFile(path.join(dataFolder, 'address.json'))).rejects.toThrow('ENOENT');
});
