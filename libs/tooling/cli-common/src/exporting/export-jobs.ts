import { Client, equalTo } from '@wagewright/client';
import { payrollResults, type PayrollResultSet, type PayrunJob, payrunJobs } from '@wagewright/contracts';

/** The jobs whose results count. Retro jobs are left out, since the jobs that started them make them again. */
export function countingJobs(jobs: readonly PayrunJob[]): PayrunJob[] {
  return jobs.filter(
    ({ parentJobId, jobEnd, jobStatus }) =>
      parentJobId === null && jobEnd !== null && jobStatus !== 'Abort' && jobStatus !== 'Cancel',
  );
}

/** The invocation that would calculate the job again, for the same employees and as of the same day. */
export async function toInvocation(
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

export function fetchJobResults(client: Client, tenantId: number, job: PayrunJob): Promise<PayrollResultSet[]> {
  return client.list(
    payrollResults.listSets,
    { tenantId },
    { filter: equalTo('payrunJobId', job.id), orderBy: 'employeeId' },
  );
}
