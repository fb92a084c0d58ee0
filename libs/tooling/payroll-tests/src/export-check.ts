import { Client, equalTo } from '@wagewright/client';
import { type ImportReport, type JobSequence, limits, payrollResults } from '@wagewright/contracts';
import type { ExchangeFile } from '@wagewright/files';
import { Comparison } from './comparison';

/** After the import of an export: where its jobs, calculated again, pay something else than they did. */
export async function differencesFromExport(
  client: Client,
  { source, exchange }: ExchangeFile,
  { tenants: imported }: ImportReport,
  jobs: JobSequence['jobs'],
): Promise<string[]> {
  const comparison = new Comparison('exact');
  for (const [tenantIndex, tenant] of exchange.tenants.entries()) {
    const isExport = tenant.payrolls.some(({ cases }) => cases.some(({ stored }) => stored));
    const tenantId = imported.find(({ identifier }) => identifier === tenant.identifier)?.id;
    if (!isExport || tenantId === undefined) continue;
    const own = jobs.filter((job) => job.tenantId === tenantId);
    for (const [position, { name, periodStart }] of tenant.payrunJobInvocations.entries()) {
      const results = await client.list(
        payrollResults.listSets,
        { tenantId },
        equalTo('payrunJobId', own[position]?.payrunJobId ?? 0),
      );
      const paid = new Map(results.map((set) => [set.employeeIdentifier, set]));
      for (const [index, expected] of tenant.payrollResults.entries()) {
        // Jobs of several periods may have one name.
        if (expected.payrunJobName === name && expected.periodStart?.equals(periodStart))
          comparison.compare(
            ['tenants', tenantIndex, 'payrollResults', index],
            expected,
            paid.get(expected.employeeIdentifier),
          );
      }
    }
  }
  return comparison.failures.slice(0, limits.reportedProblems).map(source.describe);
}
