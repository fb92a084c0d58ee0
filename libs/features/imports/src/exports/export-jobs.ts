import { ApiError, type PayrollResultSet, type PayrunJobHead } from '@wagewright/contracts';
import type { Session } from '@wagewright/database';
import { StreamedObject } from '@wagewright/files';
import { findEarlierFiles } from '@wagewright/payments';
import { isVoid } from '@wagewright/payroll';
import { employeeIdsOf, findUnfrozenJobs, readResultsOfJob } from '@wagewright/payruns';
import type { Caller } from '@wagewright/platform';
import { HistoryReader } from '../history/history-reader';
import type { NamesById } from './export-payrolls';

/** The jobs whose results count. Retro jobs are left out, since the jobs that started them make them again. */
export function countingJobs(jobs: readonly PayrunJobHead[]): PayrunJobHead[] {
  return jobs.filter(
    ({ parentJobId, jobEnd, jobStatus }) => parentJobId === null && jobEnd !== null && !isVoid(jobStatus),
  );
}

/** The invocations that would calculate the jobs again, for the same employees and as of the same day. */
export async function* invocationsOf(
  session: Session,
  jobs: readonly PayrunJobHead[],
  names: NamesById,
): AsyncGenerator<object[]> {
  for (const job of jobs) {
    const employeeIds = await employeeIdsOf(session, job.id);
    // What an invocation has no property for is pruned with the rest of the file.
    yield [
      {
        ...job,
        payrunName: names.payruns.get(job.payrunId),
        userIdentifier: names.users.get(job.createdUserId),
        reason: job.createdReason,
        completedJobStatus: job.jobStatus,
        employeeIdentifiers: employeeIds.flatMap((id) => names.employees.get(id) ?? []),
      },
    ];
  }
}

export async function* resultsOf(
  session: Session,
  caller: Caller,
  tenantId: number,
  jobs: readonly PayrunJobHead[],
): AsyncGenerator<PayrollResultSet[]> {
  for (const job of jobs) yield* readResultsOfJob(session, caller, tenantId, job.id);
}

/** A history holds the bank files, and whoever has one can send it to the bank. */
export async function mayReadHistory(session: Session, caller: Caller, tenantId: number): Promise<boolean> {
  return !caller.isReadOnly || (await session.prisma.bankFile.count({ where: { tenantId } })) === 0;
}

export async function historyOf(session: Session, tenantId: number): Promise<StreamedObject> {
  if ((await findUnfrozenJobs(session, tenantId)).length + (await findEarlierFiles(session, tenantId)).length > 0)
    throw new ApiError(
      409,
      'The payments ledger still lacks jobs or bank files of an earlier release. The report service enters them when it starts, so export after that',
    );
  return new StreamedObject({}, (await HistoryReader.open(session, tenantId)).lists(), true);
}
