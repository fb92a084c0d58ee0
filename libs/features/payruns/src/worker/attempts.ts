import { type Session, sql } from '@wagewright/database';
import { employeesOfBatch, type PinnedJob } from '../calculation/pinned-job';
import type { JobStep } from '../jobs/job-steps';
import { BATCHES } from '../tables';

export type CalculationStep = Exclude<JobStep, { kind: 'sequence' }>;

/** For a step that meets an outage, or whose process dies. */
export const MOST_ATTEMPTS = 10;
/** For a fault that nothing says will pass. */
export const MOST_ATTEMPTS_AT_FAULT = 3;

/**
 * Counts an attempt before it is made, and in Postgres, so that the count outlives the process and the queue.
 * Null if it is not the step's turn, or the step is done.
 */
export async function beginAttempt(session: Session, step: CalculationStep, job: PinnedJob): Promise<number | null> {
  const { jobId } = step;
  // After a restore of the database, the queue may hold later steps of another job that had this id.
  if ((step.kind === 'start') === job.isStarted) return null;
  if (step.kind === 'batch') {
    const [batch] = await session.rows<{ attempts: number }>(sql`
      UPDATE ${BATCHES} SET attempts = attempts + 1
      WHERE "jobId" = ${jobId} AND position = ${step.position} AND summary IS NULL RETURNING attempts`);
    return batch?.attempts ?? null;
  }

  const [input] = await session.prisma.jobInput.updateManyAndReturn({
    where: { jobId },
    data: { attempts: { increment: 1 } },
    select: { attempts: true },
  });
  return input?.attempts ?? null;
}

/** The reason of a job whose step never came to an end. */
export async function describeGivingUp(session: Session, step: CalculationStep): Promise<string> {
  const cure = `was begun ${MOST_ATTEMPTS} times, and each time its process ended or the database failed. See the workers' logs and memory, and run the job again.`;
  if (step.kind !== 'batch') return `The ${step.kind} of the job ${cure}`;
  const { jobId, position } = step;
  const batch = await session.prisma.jobBatch.findFirst({ where: { jobId, position }, select: { employees: true } });
  const employees = batch ? employeesOfBatch(batch) : [];
  return `The batch of the employees ${employees[0]?.identifier} to ${employees.at(-1)?.identifier} ${cure}`;
}
