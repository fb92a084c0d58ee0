import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql, type Sql } from '@wagewright/database';
import { describeJob } from '@wagewright/payroll';
import { VOID_STATUSES } from '../jobs/result-revision';
import { resultsOfJobs } from '../results/paid-results';
import { jobTable } from '../tables';

function paidPeriodsOf(jobIds: readonly number[]): Sql {
  return sql`SELECT "jobId", "employeeId", "periodStart" FROM (${resultsOfJobs(jobIds)}) AS result`;
}

/**
 * A later job builds on this one if it has run or corrected one of the same periods for one of the same employees. It has
 * then paid only a difference, which would be wrong if this job began or ceased to count. A running job may turn out so.
 */
export async function refuseIfBuiltOn(session: Session, job: PayrunJobHead, action: string): Promise<void> {
  const later = await session.rows<{ id: number; name: string; isRunning: boolean }>(sql`
    SELECT id, name, "jobEnd" IS NULL AS "isRunning" FROM ${jobTable.name}
    WHERE "payrunId" = ${job.payrunId} AND id > ${job.id} AND "parentJobId" IS NULL AND forecast IS NULL
      AND "jobStatus" NOT IN ${VOID_STATUSES} ORDER BY id DESC`);
  const refusal = `The ${describeJob(job)} cannot be ${action}`;
  const running = later.find(({ isRunning }) => isRunning);
  if (running)
    throw new ApiError(409, `${refusal} while ${describeJob(running)} is being calculated. Wait for its end.`);
  if (later.length === 0) return;
  const sharing = await session.rows<{ jobId: number }>(sql`
    SELECT DISTINCT theirs."jobId"
    FROM (${paidPeriodsOf(later.map(({ id }) => id))}) AS theirs JOIN (${paidPeriodsOf([job.id])}) AS ours USING ("employeeId", "periodStart")
    WHERE "periodStart" <= ${job.periodStart.ticks}`);
  const names = later.filter(({ id }) => sharing.some(({ jobId }) => jobId === id)).map(describeJob);
  if (names.length === 0) return;
  const [builds, them] = names.length === 1 ? ['builds', 'that job'] : ['build', 'those jobs, in this order,'];
  throw new ApiError(
    409,
    `${refusal}, since ${names.join(' and ')} ${builds} on it and paid only a difference. Take back ${them} first, or leave both and run the period again, which pays what is still due.`,
  );
}
