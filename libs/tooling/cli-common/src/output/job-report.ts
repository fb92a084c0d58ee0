import { type Client, equalTo } from '@wagewright/client';
import { type JobFailure, type JobWarning, payrollResults, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { formatPay, type PayColumns } from './pay-table';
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
  for (const { employeeIdentifier, message } of failures) reportFailure(`Employee ${employeeIdentifier}: ${message}`);
}

/** The pay of a job, or why it failed, which also fails the command. */
export async function printJob(client: Client, tenantId: number, job: PayrunJob, options: PayOptions): Promise<void> {
  const resultSets = await client.list(
    payrollResults.listSets,
    { tenantId },
    { filter: equalTo('payrunJobId', job.id), orderBy: 'employeeId' },
  );
  const failures = await client.list(payrunJobs.listFailures, { tenantId, payrunJobId: job.id });
  if (options.json) {
    printJson({ job, resultSets, failures });
  } else {
    print(`Job ${job.id} "${job.name}", period ${job.periodName}: ${job.jobEnd ? job.jobStatus : 'still running'}`);
    if (job.jobEnd && !job.errorMessage) print(`\n${formatPay(resultSets, options)}`);
  }
  printWarnings(job.warnings);
  reportFailedEmployees(failures);
  if (job.errorMessage && failures.length === 0) reportFailure(job.errorMessage);
}
