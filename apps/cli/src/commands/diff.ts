import { findJob, formatAmount, formatCount, formatTable, print, printJson } from '@wagewright/cli-common';
import { type Comparison, jobChecks } from '@wagewright/contracts';
import type { Decimal } from '@wagewright/values';
import type { Command } from 'commander';
import { amountArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

const AMOUNT_COLUMNS = ['Before', 'After', 'Difference'];

interface DiffOptions extends TenantOptions {
  readonly threshold?: Decimal;
  readonly thresholdPercent?: Decimal;
}

function formatTotalRow({ wageTypeNumber, name, before, after, difference }: Comparison['totals'][number]): string[] {
  return [
    wageTypeNumber ? `${wageTypeNumber.normalized()} ${name}` : name,
    ...[before, after, difference].map(formatAmount),
  ];
}

function printComparison({ joiners, leavers, totals, changes }: Comparison): void {
  print(`Joiners: ${joiners.join(', ') || 'none'}`);
  print(`Leavers: ${leavers.join(', ') || 'none'}`);
  print(`\n${formatTable(['Total', ...AMOUNT_COLUMNS], totals.map(formatTotalRow), 1)}`);
  const rows = changes.map((change) => [change.employeeIdentifier, ...formatTotalRow(change)]);
  if (rows.length > 0) print(`\n${formatTable(['Employee', 'Figure', ...AMOUNT_COLUMNS], rows, 2)}`);
  print(`\n${formatCount(changes.length, 'change')} past the threshold`);
}

export function addDiff(program: Command): void {
  tenantCommand(program, 'diff', 'list joiners, leavers and changed amounts between two jobs')
    .argument('<before>', 'the id or name of a job')
    .argument('<after>', 'the id or name of a job')
    .option('--threshold <amount>', 'list only greater changes', amountArgument)
    .option('--threshold-percent <number>', 'list only changes by more than this share', amountArgument)
    .action((before: string, after: string, options: DiffOptions) =>
      withTenant(options, async (client, tenantId) => {
        const ids = { tenantId, payrunJobId: (await findJob(client, tenantId, after)).id };
        const { threshold, thresholdPercent } = options;
        const query = { beforeJobId: (await findJob(client, tenantId, before)).id, threshold, thresholdPercent };
        const comparison = await client.call(jobChecks.compare, ids, { query });
        while (comparison.changes.length < comparison.changeCount) {
          const { changes } = await client.call(jobChecks.compare, ids, {
            query: { ...query, skip: comparison.changes.length },
          });
          if (changes.length === 0) break;
          comparison.changes.push(...changes);
        }
        if (options.json) printJson(comparison);
        else printComparison(comparison);
      }),
    );
}
