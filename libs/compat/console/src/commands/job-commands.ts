import path from 'node:path';
import {
  countingJobs,
  fetchJobResults,
  formatCount,
  formatTable,
  print,
  reportWritten,
  safeFileName,
  saveFile,
} from '@wagewright/cli-common';
import { Client } from '@wagewright/client';
import { type PayrollResultSet, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { BYTE_ORDER_MARK, formatCsvRows } from '@wagewright/files/csv-writer';
import { resolvePath } from '@wagewright/files/node';
import { Decimal, Instant, TICKS_PER_MILLISECOND } from '@wagewright/values';
import { ConsoleArguments } from '../console-arguments';
import { type ConsoleCommand, inTenant } from '../console-command';

const MAX_SHOWN_JOBS = 100;
const MAX_LOOK_BACK_MINUTES = 10_000_000;
const RESULT_HEAD = ['Job', 'Period', 'Employee', 'Kind', 'Number', 'Name', 'Value'];

/** Shows two decimal places, or more if the amount has more. */
function amountText(amount: Decimal): string {
  const inCents = amount.withScale(2);
  return (inCents.equals(amount) ? inCents : amount.normalized()).toString();
}

function toResultRows(job: PayrunJob, results: PayrollResultSet): string[][] {
  const head = [job.name, job.periodName, results.employeeIdentifier];
  return [
    ...results.wageTypeResults.map((it) => [
      ...head,
      'Wage type',
      it.wageTypeNumber.toString(),
      it.wageTypeName ?? '',
      amountText(it.value),
    ]),
    ...results.collectorResults.map((it) => [...head, 'Collector', '', it.collectorName, amountText(it.value)]),
    ...results.payrunResults.map((it) => [...head, 'Payrun', '', it.name, it.value ?? '']),
  ];
}

async function showResults(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const latest = countingJobs(await client.list(payrunJobs.list, { tenantId })).slice(
    -given.count('TopFilter', MAX_SHOWN_JOBS, 1),
  );
  if (latest.length === 0) return print('The tenant has no job with results');
  for (const job of latest) {
    const rows = (await fetchJobResults(client, tenantId, job)).flatMap((results) => toResultRows(job, results));
    print(`Job ${job.id} "${job.name}", period ${job.periodName}: ${job.jobStatus}\n`);
    print(
      `${formatTable(
        RESULT_HEAD.slice(2),
        rows.map((row) => row.slice(2)),
        4,
      )}\n`,
    );
    if (!given.has('export')) continue;
    const file = path.join(resolvePath('Results'), safeFileName(`${given.text('Tenant')}_${job.name}_${job.id}.csv`));
    // The value of a payrun result may be a number or text, so the writer tells them apart.
    const cells = rows.map((row) => row.map((value) => ({ value })));
    await saveFile(file, BYTE_ORDER_MARK + formatCsvRows([RESULT_HEAD, ...cells]));
    reportWritten(file);
  }
}

async function deleteJobs(_given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const all = await client.list(payrunJobs.list, { tenantId });
  // A retro job goes with the job that started it.
  for (const { id } of all.filter(({ parentJobId }) => parentJobId === null).reverse())
    await client.call(payrunJobs.remove, { tenantId, payrunJobId: id });
  print(`Deleted ${formatCount(all.length, 'job')}`);
}

async function showStatistics(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const minutes = given.count('CreatedSinceMinutes', MAX_LOOK_BACK_MINUTES, 30);
  const since = Instant.fromUnixMilliseconds(Date.now() - minutes * 60_000);
  const recent = (await client.list(payrunJobs.list, { tenantId })).filter(({ jobStart }) => !jobStart.isBefore(since));
  const rows = recent.map((job) => [
    job.name,
    job.periodName,
    job.jobEnd ? job.jobStatus : 'running',
    String(job.totalEmployeeCount),
    job.jobEnd ? String((job.jobEnd.ticks - job.jobStart.ticks) / TICKS_PER_MILLISECOND) : '',
  ]);
  print(
    rows.length > 0
      ? formatTable(['Job', 'Period', 'Status', 'Employees', 'ms'], rows, 3)
      : `No job has started in the last ${formatCount(minutes, 'minute')}`,
  );
}

export const jobCommands: readonly ConsoleCommand[] = [
  {
    name: 'PayrollResults',
    description: "show the latest jobs' results, and with /export write them as CSV",
    parameters: ['Tenant', 'TopFilter?'],
    choices: [['noexport', 'export']],
    run: inTenant(showResults),
  },
  {
    name: 'PayrunJobDelete',
    description: "delete all of a tenant's jobs with their results",
    parameters: ['Tenant'],
    run: inTenant(deleteJobs),
  },
  {
    name: 'PayrunStatistics',
    description: 'list the jobs of the last 30 minutes, with their times',
    parameters: ['Tenant', 'CreatedSinceMinutes?'],
    run: inTenant(showStatistics),
  },
];
