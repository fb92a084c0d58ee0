import { findJob, formatCount, formatTable, print, printJson } from '@wagewright/cli-common';
import { jobChecks, type Verification } from '@wagewright/contracts';
import type { Command } from 'commander';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

type Outcome = Omit<Verification, 'nextBatch' | 'totalEmployeeCount'>;

function joined(pages: readonly Verification[]): Outcome {
  return {
    checkedEmployeeCount: pages.reduce((total, page) => total + page.checkedEmployeeCount, 0),
    differenceCount: pages.reduce((total, page) => total + page.differenceCount, 0),
    differences: pages.flatMap((page) => page.differences),
    deletedInputs: [...new Set(pages.flatMap((page) => page.deletedInputs))],
  };
}

function printOutcome({ checkedEmployeeCount, differenceCount, differences, deletedInputs }: Outcome): void {
  for (const input of deletedInputs) print(`Deleted since: ${input}`);
  const rows = differences.map((it) => [
    it.employeeIdentifier,
    it.periodName,
    it.figure,
    it.stored ?? '-',
    it.recalculated ?? '-',
  ]);
  if (rows.length > 0) print(formatTable(['Employee', 'Period', 'Figure', 'Stored', 'Recalculated'], rows, 3));
  print(
    `${formatCount(checkedEmployeeCount, 'employee')} calculated again, ${formatCount(differenceCount, 'difference')}`,
  );
}

export function addVerify(program: Command): void {
  tenantCommand(program, 'verify', 'calculate a stored job again from its pinned inputs; fails on any difference')
    .requiredOption('--job <job>', 'its id or name')
    .action((options: TenantOptions & { job: string }) =>
      withTenant(options, async (client, tenantId) => {
        const ids = { tenantId, payrunJobId: (await findJob(client, tenantId, options.job)).id };
        const pages: Verification[] = [];
        for (let batch: number | null = 0; batch !== null; batch = pages.at(-1)?.nextBatch ?? null) {
          pages.push(await client.call(jobChecks.verify, ids, { query: { batch } }));
        }
        const outcome = joined(pages);
        if (options.json) printJson(outcome);
        else printOutcome(outcome);
        if (outcome.differenceCount > 0 || outcome.deletedInputs.length > 0) process.exitCode = 1;
      }),
    );
}
