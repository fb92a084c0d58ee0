import { Client, equalTo } from '@wagewright/client';
import { payrollResults, type PayrollResultSet, type PayrunJob, payrunJobs } from '@wagewright/contracts';

/** Those whose results count. Retro jobs come back with the jobs that started them. */
export function countingJobs(jobs: readonly PayrunJob[]): PayrunJob[] {
  return jobs.filter(
    ({ parentJobId, jobEnd, jobStatus }) =>
      parentJobId === null && jobEnd !== null && jobStatus !== 'Abort' && jobStatus !== 'Cancel',
  );
}

/** What would calculate the job again, for the same employees and as of the same day. */
export async function invocationOf(
  client: Client,
  tenantId: number,
  job: PayrunJob,
  names: Record<'payruns' | 'users' | 'employees', ReadonlyMap<number, string>>,
): Promise<object> {
  const { employees: paid } = await client.call(payrunJobs.get, { tenantId, payrunJobId: job.id });
  // What an invocation has no property for is pruned with the rest of the file.
  return {
    ...job,
    payrunName: names.payruns.get(job.payrunId),
    userIdentifier: names.users.get(job.createdUserId),
    reason: job.createdReason,
    completedJobStatus: job.jobStatus,
    employeeIdentifiers: paid.flatMap(({ employeeId }) => names.employees.get(employeeId) ?? []),
  };
}

export function resultsOf(client: Client, tenantId: number, job: PayrunJob): Promise<PayrollResultSet[]> {
  return client.list(
    payrollResults.listSets,
    { tenantId },
    { filter: equalTo('payrunJobId', job.id), orderBy: 'employeeId' },
  );
}
