import { Client, waitForJobSequence } from '@wagewright/client';
import { type Draft, type Exchange, type ImportReport, imports, parsePath, payrunJobs } from '@wagewright/contracts';
import { checkExchangeFile, DataFile, type ExchangeFile, namingFile, withTenantRenamed } from '@wagewright/files';
import { differencesFromExport } from '@wagewright/payroll-tests';
import { printWarnings } from '../output/job-report';
import { showProgress, withActivity } from '../output/progress';
import { formatTable } from '../output/table';
import { print, printFileWarnings, printJson } from '../output/terminal';

export interface ImportChoices {
  readonly bulk?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export function printCounts(name: string, counts: ImportReport['counts'], isDryRun = false): void {
  const rows = counts.map(({ kind, created, updated, unchanged }) => [kind, created, updated, unchanged].map(String));
  const title = isDryRun ? `${name} can be imported. Nothing is stored yet` : `Imported ${name}`;
  print(`${title}\n\n${formatTable(['Kind', 'Created', 'Updated', 'Unchanged'], rows, 1)}`);
}

export function renamedFile(file: ExchangeFile, newIdentifier: string | undefined): Promise<ExchangeFile> {
  if (newIdentifier === undefined) return Promise.resolve(file);
  const { name, document } = file.source;
  const content = namingFile(name, () => withTenantRenamed(document.content, newIdentifier));
  return checkExchangeFile(DataFile.of(name, content)).then((renamed) => ({ ...renamed, warnings: file.warnings }));
}

/** Imports the file, whole or not at all, and waits for its jobs. */
export async function importFile(client: Client, file: ExchangeFile, choices: ImportChoices): Promise<void> {
  const { source } = file;
  const { bulk, dryRun, json } = choices;
  const request = { query: { bulk, dryRun }, body: source.document.content as Draft<Exchange> };
  const report = await withActivity(`Importing ${source.name}`, () =>
    source.locating(() => client.call(imports.importExchange, {}, request)),
  );
  printFileWarnings([
    ...file.warnings,
    ...report.warnings.map(({ path: place, message }) => source.describe({ path: parsePath(place), message })),
  ]);
  if (!json) printCounts(source.name, report.counts, dryRun);
  const jobs = await waitForJobSequence(client, report, process.stderr.isTTY ? showProgress : undefined);
  if (json) printJson({ file: source.name, ...report, jobs });
  for (const { tenantId, payrunJobId } of jobs) {
    if (payrunJobId === null) continue;
    const job = await client.call(payrunJobs.get, { tenantId, payrunJobId });
    if (!json) print(`Job ${job.id} "${job.name}", period ${job.periodName}: ${job.jobStatus}`);
    printWarnings(job.warnings);
  }
  const failed = jobs.find(({ state }) => state === 'Failed');
  if (failed)
    throw new Error(`${source.name}: The data is imported, but the job "${failed.name}" failed: ${failed.error}`);
  const differences = jobs.length > 0 ? await differencesFromExport(client, file, report, jobs) : [];
  if (differences.length > 0) {
    const summary =
      'The data is imported, but its jobs now pay something else than the export says. Check them before the next payrun.';
    throw new Error([...differences, `${source.name}: ${summary}`].join('\n'));
  }
}
