import { ApiError, type PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import { type JobFacts, type Surroundings, toTicks } from '@wagewright/engine';
import { describeJob } from '@wagewright/payroll';
import { loadSurroundings, payrollStore } from '@wagewright/regulations';
import { JOB_INPUTS } from '../tables';

// A job was calculated here and has inputs; or it is restored, which means that Wagewright calculated it and an export
// brought it without them; or it is imported, from another system.

/** A condition on `job`, which must not be a retro job. */
export const IS_IMPORTED = sql`(NOT job."isRestored" AND NOT EXISTS (SELECT FROM ${JOB_INPUTS} WHERE "jobId" = job.id))`;

/** What a job's pay day and the lines of its payslips follow from. */
export type DocumentFacts = Surroundings & Pick<JobFacts, 'forecast' | 'period' | 'wholePeriod' | 'offCycle'>;

/** A retro job is what its parent is. */
export async function isRestored({ prisma }: Session, { id, parentJobId }: PayrunJobHead): Promise<boolean> {
  return (await prisma.payrunJob.count({ where: { id: parentJobId ?? id, isRestored: true } })) > 0;
}

export async function refuseIfRestored(session: Session, job: PayrunJobHead, action: string): Promise<void> {
  if (await isRestored(session, job))
    throw new ApiError(
      400,
      `The ${describeJob(job)} came from an export, which has its results but not the rules and inputs that it ran with. It cannot be ${action}`,
    );
}

/** The job's own choices, with today's calendars in place of those that it was pinned to. */
export async function restoredFactsOf(session: Session, tenantId: number, job: PayrunJobHead): Promise<DocumentFacts> {
  const payroll = await payrollStore.get(session, { tenantId }, job.payrollId);
  const lastStart = toTicks(job.payDay?.endOfDay() ?? job.periodEnd);
  return {
    ...(await loadSurroundings(session, tenantId, payroll, job.evaluationDate, job.jobStart)),
    forecast: job.forecast,
    period: { start: toTicks(job.periodStart), end: toTicks(job.periodEnd) },
    wholePeriod: job.wholePeriod,
    offCycle: job.offCycle ? { wageTypes: job.offCycleWageTypes, lastStart } : undefined,
  };
}
