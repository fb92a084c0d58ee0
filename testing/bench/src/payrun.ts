// npm run bench: times the reference payrun against its floor. docs/performance.md has the method.
import { access, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from 'commander';
import { integerOption, SampleCompany } from '@wagewright/workload';
import { withPlatform } from './measuring/measured-platform';
import {
  type Figures,
  measurePayrun,
  type Scenario,
  SMALL_COMPANY_SIZE,
  tenantIdentifiers,
} from './measuring/payrun-figures';

interface Options extends Scenario {
  readonly cluster: boolean;
  readonly json: boolean;
  readonly keep?: string;
}

function logProgress(line: string): void {
  console.error(line);
}

async function loadOnce(dataFolder: string, { employees, month, workers }: Options): Promise<void> {
  const marker = path.join(dataFolder, 'loaded');
  if (
    await access(marker).then(
      () => true,
      () => false,
    )
  )
    return;
  await rm(dataFolder, { recursive: true, force: true });
  logProgress(`Loading ${employees} employees, and paying ${month - 1} earlier ${month === 2 ? 'month' : 'months'}...`);
  await withPlatform({ dataFolder, cluster: false, workers }, async ({ client }) => {
    await SampleCompany.create(client, tenantIdentifiers.large, employees, month);
    await SampleCompany.create(client, tenantIdentifiers.small, SMALL_COMPANY_SIZE, 1);
  });
  await writeFile(marker, '');
}

function describe(figures: Figures): string {
  return [
    `Payrun                ${figures.msPerEmployee} ms an employee; ${figures.coldMsPerEmployee} after a start`,
    `Floor                 ${figures.floorMsPerEmployee} ms an employee, so ${figures.ratioToFloor} times that`,
    `Peak memory           ${figures.peakRssMb} MB`,
    `Stored                ${figures.bytesPerEmployee} bytes an employee and period`,
    `Preview               ${figures.previewMs} ms`,
    `Small read under load ${figures.smallReadP99Ms} ms at the 99th percentile`,
    `Small job under load  ${figures.smallJobMs} ms`,
    `Amounts               ${figures.resultsMatch ? `all ${figures.comparedAmounts} agree` : 'DIFFER'}`,
  ].join('\n');
}

async function benchmark(options: Options): Promise<void> {
  const { employees, month, workers, cluster, runs, keep } = options;
  const folder = keep ?? (await mkdtemp(path.join(tmpdir(), 'wagewright-bench-')));
  const dataFolder = keep ? path.resolve(keep, `${employees}-employees-month-${month}`) : folder;
  try {
    await loadOnce(dataFolder, options);
    const figures = await withPlatform({ dataFolder, cluster, workers }, (platform) =>
      measurePayrun(platform, options, logProgress),
    );
    console.log(
      options.json ? JSON.stringify({ employees, month, workers, cluster, runs, ...figures }) : describe(figures),
    );
    if (!figures.resultsMatch) process.exitCode = 1;
  } finally {
    if (!keep) await rm(folder, { recursive: true, force: true });
  }
}

await new Command('npm run bench --')
  .option('--employees <count>', 'in the company', integerOption(1, 1_000_000), 10_000)
  .option('--month <number>', 'to time; those before it are paid first', integerOption(1, 12), 12)
  .option(
    '--workers <count>',
    'for the platform and for the floor',
    integerOption(1, 64),
    Math.min(availableParallelism(), 8),
  )
  .option('--runs <count>', 'whose medians count', integerOption(3, 99), 5)
  .option('--cluster', 'separate processes, on NATS and Redis', false)
  .option('--keep <folder>', 'keep the loaded data there, for the next time')
  .option('--json', 'end with one line of JSON', false)
  .action(benchmark)
  .parseAsync();
