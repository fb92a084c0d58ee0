import { type Client, equalTo } from '@wagewright/client';
import {
  describeFailures,
  type InputChanges,
  type JobFailure,
  type JobWarning,
  type OpenCorrection,
  payrollResults,
  type PayrunJob,
  payrunJobs,
} from '@wagewright/contracts';
import { formatPayDue } from './pay-due';
import { formatPay, type PayColumns } from './pay-table';
import { formatAmount, formatTable } from './table';
import { print, printJson, printNotice, reportFailure } from './terminal';

export interface PayOptions extends PayColumns {
  readonly json?: boolean;
}

export function printWarnings(warnings: readonly JobWarning[]): void {
  for (const { message, employeeCount, employeeIdentifiers } of warnings) {
    const more =
      employeeCount > employeeIdentifiers.length ? ` and ${employeeCount - employeeIdentifiers.length} more` : '';
    printNotice(`Warning: ${message}${employeeCount > 0 ? ` (${employeeIdentifiers.join(', ')}${more})` : ''}`);
  }
}

export function reportFailedEmployees(failures: readonly JobFailure[]): void {
  for (const line of describeFailures(failures)) reportFailure(line);
}

export function printOpenCorrections(corrections: readonly OpenCorrection[]): void {
  if (corrections.length === 0) return;
  const rows = corrections.map((open) => [
    open.employeeIdentifier,
    open.periodStart.toDateString(),
    open.wageTypeName,
    formatAmount(open.amount),
  ]);
  const table = formatTable(['Employee', 'Period from', 'Wage type', 'Amount'], rows, 3);
  print(`\nThese corrections of earlier periods are not paid:\n\n${table}`);
}

/** For a stale draft. */
export function formatInputChanges({ count, message, changes }: InputChanges): string {
  const lines = changes.map(({ employeeIdentifier, description }) =>
    employeeIdentifier === null ? description : `${employeeIdentifier}: ${description}`,
  );
  if (count > changes.length) lines.push(`${count - changes.length} more`);
  return [`The draft is stale, with ${message}:`, ...lines.map((line) => `  ${line}`)].join('\n');
}

async function printPay(
  client: Client,
  tenantId: number,
  job: PayrunJob,
  results: string,
  options: PayOptions,
): Promise<void> {
  if (job.payDay && job.parentJobId === null)
    print(`Pay day ${job.payDay.toDateString()}${job.offCycle ? ', off-cycle' : ''}`);
  const due = await formatPayDue(client, tenantId, job);
  if (due === null) return print(`\n${results}`);
  if (!job.offCycle || options.wageTypes || options.collector)
    print(`\nThe period's amounts, with those of its earlier jobs:\n\n${results}`);
  print(`\nThis job pays:\n\n${due}`);
}

/** The pay of a job, or why it failed, which also fails the command. */
export async function printJob(client: Client, tenantId: number, job: PayrunJob, options: PayOptions): Promise<void> {
  const resultSets = await client.list(
    payrollResults.listSets,
    { tenantId },
    { filter: equalTo('payrunJobId', job.id), orderBy: 'employeeId' },
  );
  const ids = { tenantId, payrunJobId: job.id };
  const failures = await client.list(payrunJobs.listFailures, ids);
  const openCorrections = await client.list(payrunJobs.listOpenCorrections, ids);
  const isDraft = job.jobStatus === 'Draft' && job.jobEnd !== null;
  const inputChanges = isDraft ? await client.call(payrunJobs.getInputChanges, ids) : null;
  if (options.json) {
    printJson({ job, resultSets, failures, openCorrections, inputChanges });
  } else {
    print(`Job ${job.id} "${job.name}", period ${job.periodName}: ${job.jobEnd ? job.jobStatus : 'still running'}`);
    if (job.jobEnd && !job.errorMessage) await printPay(client, tenantId, job, formatPay(resultSets, options), options);
    printOpenCorrections(openCorrections);
  }
  if (inputChanges?.count) printNotice(`Warning: ${formatInputChanges(inputChanges)}`);
  printWarnings(job.warnings);
  reportFailedEmployees(failures);
  if (job.errorMessage && failures.length === 0) reportFailure(job.errorMessage);
}
