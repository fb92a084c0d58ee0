import { Client, equalTo } from '@wagewright/client';
import { payrollResults, type PayrollResultSet, type PayrunJob } from '@wagewright/contracts';

/** The jobs whose results count. Retro jobs are left out. */
export function countingJobs(jobs: readonly PayrunJob[]): PayrunJob[] {
  return jobs.filter(
    ({ parentJobId, jobEnd, jobStatus }) =>
      parentJobId === null && jobEnd !== null && jobStatus !== 'Abort' && jobStatus !== 'Cancel',
  );
}

export function fetchJobResults(client: Client, tenantId: number, job: PayrunJob): Promise<PayrollResultSet[]> {
  return client.list(
    payrollResults.listSets,
    { tenantId },
    { filter: equalTo('payrunJobId', job.id), orderBy: 'employeeId' },
  );
}
