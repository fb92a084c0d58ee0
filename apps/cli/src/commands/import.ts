import path from 'node:path';
import { type Client, importExchange, waitForJobSequence } from '@wagewright/client';
import { parsePath, payrunJobs } from '@wagewright/contracts';
import {
  type ExchangeFile,
  exchangeOfSimpleCases,
  findSimpleFiles,
  locateInSimpleCases,
  readExchangeFile,
  readSimpleCases,
  type SimpleCases,
} from '@wagewright/exchange';
import { Instant } from '@wagewright/values';
import type { Command } from 'commander';
import { printWarnings } from '../output/job-report';
import { showProgress } from '../output/progress';
import { formatTable } from '../output/table';
import { countOf, print, printJson, printNotice } from '../output/terminal';
import { type ConnectionOptions, withClient, withConnectionOptions } from '../platform/connection';

interface ImportOptions extends ConnectionOptions {
  readonly bulk?: boolean;
  readonly json?: boolean;
}

async function importFile(client: Client, file: ExchangeFile, options: ImportOptions): Promise<void> {
  const { source } = file;
  const report = await source.locating(() => importExchange(client, source.document.content, options.bulk ?? false));
  const fromServer = report.warnings.map(({ path, message }) => source.describe({ path: parsePath(path), message }));
  for (const warning of new Set([...file.warnings, ...fromServer])) printNotice(`Warning: ${warning}`);
  if (!options.json) {
    const rows = report.counts.map(({ kind, created, updated, unchanged }) =>
      [kind, created, updated, unchanged].map(String),
    );
    print(`Imported ${source.name}\n\n${formatTable(['Kind', 'Created', 'Updated', 'Unchanged'], rows, 1)}`);
  }
  const jobs = await waitForJobSequence(client, report, process.stderr.isTTY ? showProgress : undefined);
  if (options.json) printJson({ file: source.name, ...report, jobs });
  for (const { tenantId, payrunJobId } of jobs) {
    if (payrunJobId === null) continue;
    const job = await client.call(payrunJobs.get, { tenantId, payrunJobId });
    if (!options.json) print(`Job ${job.id} "${job.name}", period ${job.periodName}: ${job.jobStatus}`);
    printWarnings(job.warnings);
  }
  const failed = jobs.find(({ state }) => state === 'Failed');
  if (failed)
    throw new Error(`${source.name}: The data is imported, but the job "${failed.name}" failed: ${failed.error}`);
}

/** The folder gives the tenant its name. */
async function importSimpleCases(
  client: Client,
  folder: string,
  simple: SimpleCases,
  { json }: ImportOptions,
): Promise<void> {
  const identifier = path.basename(path.resolve(folder));
  const exchange = exchangeOfSimpleCases(simple, identifier, Instant.fromUnixMilliseconds(Date.now()).startOfDay());
  const report = await importExchange(client, exchange, false).catch(locateInSimpleCases(simple));
  if (json) printJson({ file: folder, ...report, jobs: [] });
  else print(`Imported ${countOf(simple.cases.length, 'case')} into the tenant ${identifier}`);
}

/** Reads now and imports later, so that a bad file is found before anything is stored. */
async function readImport(name: string, options: ImportOptions): Promise<(client: Client) => Promise<void>> {
  const simpleFiles = await findSimpleFiles(name);
  if (simpleFiles.length > 0) {
    const simple = await readSimpleCases(simpleFiles);
    return (client) => importSimpleCases(client, name, simple, options);
  }
  const file = await readExchangeFile(name);
  return (client) => importFile(client, file, options);
}

export function addImport(program: Command): void {
  withConnectionOptions(
    program.command('import').description('import exchange files, each whole or not at all, and run their jobs'),
  )
    .argument('<file...>', 'JSON or YAML, or a folder of simple cases')
    .option('--bulk', 'replace each lookup with all its values, instead of matching value by value')
    .option('--json', 'print a line of JSON for each file')
    .action(async (names: string[], options: ImportOptions) => {
      const imports = await Array.fromAsync(names, (name) => readImport(name, options));
      await withClient(options, async (client) => {
        for (const run of imports) await run(client);
      });
    });
}
