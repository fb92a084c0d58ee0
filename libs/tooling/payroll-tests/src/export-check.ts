import { Client, equalTo } from '@wagewright/client';
import {
  type ExchangeInvocation,
  type ExchangeTenant,
  type ExpectedResults,
  type ImportReport,
  isExport,
  type JobSequence,
  limits,
  payrollResults,
} from '@wagewright/contracts';
import type { ExchangeFile } from '@wagewright/files';
import { Comparison } from './comparison';

/**
 * For each invocation, the indexes of its results. A name is no identity, so the order decides: an export lists the results
 * job by job, and each job's in the order of its employees.
 */
function resultsByInvocation({
  payrunJobInvocations: invocations,
  payrollResults: results,
}: ExchangeTenant): number[][] {
  const isOf = (
    { name, periodStart }: ExchangeInvocation,
    result: Pick<ExpectedResults, 'payrunJobName' | 'periodStart'>,
  ): boolean => result.payrunJobName === name && Boolean(result.periodStart?.equals(periodStart));
  const taken = new Set<number>();
  return invocations.map((invocation, position) => {
    const asResult = { payrunJobName: invocation.name, periodStart: invocation.periodStart };
    const hasLaterTwin = invocations.slice(position + 1).some((later) => isOf(later, asResult));
    const ranks = new Map(invocation.employeeIdentifiers.map((identifier, rank) => [identifier, rank]));
    const own: number[] = [];
    let lastRank = -1;
    for (const [index, result] of results.entries()) {
      if (taken.has(index) || !isOf(invocation, result)) continue;
      const rank = ranks.get(result.employeeIdentifier) ?? -1;
      if (hasLaterTwin && rank <= lastRank) break;
      lastRank = rank;
      taken.add(index);
      own.push(index);
    }
    return own;
  });
}

/** After the import of an export with invocations: where its jobs, calculated again, pay something else than they did. */
export async function differencesFromExport(
  client: Client,
  { source, exchange }: ExchangeFile,
  { tenants: imported }: ImportReport,
  jobs: JobSequence['jobs'],
): Promise<string[]> {
  const comparison = new Comparison('exact');
  for (const [tenantIndex, tenant] of exchange.tenants.entries()) {
    const tenantId = imported.find(({ identifier }) => identifier === tenant.identifier)?.id;
    if (!isExport(tenant) || tenantId === undefined) continue;
    const own = jobs.filter((job) => job.tenantId === tenantId);
    // The import has passed over the first invocations if their jobs were there already.
    const indexesByJob = resultsByInvocation(tenant).slice(tenant.payrunJobInvocations.length - own.length);
    for (const [position, { payrunJobId }] of own.entries()) {
      const results = await client.list(
        payrollResults.listSets,
        { tenantId },
        equalTo('payrunJobId', payrunJobId ?? 0),
      );
      const paid = new Map(results.map((set) => [set.employeeIdentifier, set]));
      for (const index of indexesByJob[position] ?? []) {
        const expected = tenant.payrollResults[index];
        if (expected)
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
