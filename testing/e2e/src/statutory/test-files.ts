import { disk } from '@wagewright/files/node';
import { runTest } from '@wagewright/payroll-tests';
import { TenantDriver } from '@wagewright/testing';

/** Runs a test file, and leaves its tenant there. */
export async function passTestFile(platform, file, setupFiles = []) {
  const request = { kind: 'payrun', file, setupFiles, precision: 'exact', keep: true };
  const { failures, notes } = await runTest(platform.client, disk, request);
  expect([...failures, ...notes]).toEqual([]);
  const tenant = (await platform.call('GET', '/api/tenants')).toSorted((left, right) => left.id - right.id).at(-1);
  return new TenantDriver(platform, tenant);
}
