import { deletedCaseChanges } from '@wagewright/cases';
import type { PayrunJobHead } from '@wagewright/contracts';
import { type Session, sql } from '@wagewright/database';
import type { Employee, JobFacts, JobState } from '@wagewright/engine';
import { employeeStore } from '@wagewright/organisation';
import { describeJob, upgradePlan } from '@wagewright/payroll';
import type { JobStatus } from '@wagewright/values';
import { BATCHES, jobTable } from '../tables';
import type { JobInputs } from './calculation';
import { keptReply } from './webhook-replies';

/** A stored job with the inputs that it was pinned to. */
export interface PinnedJob extends JobInputs {
  readonly tenantId: number;
  readonly head: PayrunJobHead;
  readonly isStarted: boolean;
  readonly employeesAreNamed: boolean;
  readonly completedJobStatus: JobStatus;
}

/** Null for a job that is gone, and for an imported or retro job, which has no inputs of its own. */
export async function readPinnedJob(session: Session, jobId: number): Promise<PinnedJob | null> {
  const { prisma } = session;
  const input = await prisma.jobInput.findUnique({
    where: { jobId },
    include: { job: { select: { tenantId: true, caseRevision: true } } },
  });
  const [head] = await jobTable.read(session, sql`id = ${jobId}`);
  if (!input?.job || !head) return null;
  const { tenantId, caseRevision } = input.job;
  const { planHash, resultRevision, isStarted, employeesAreNamed } = input;
  const stored = (hash: string): { where: { tenantId_hash: { tenantId: number; hash: string } } } => ({
    where: { tenantId_hash: { tenantId, hash } },
  });
  return {
    ...{ tenantId, head, caseRevision, planHash, resultRevision, isStarted, employeesAreNamed },
    completedJobStatus: input.completedJobStatus as JobStatus,
    facts: JSON.parse(input.facts) as JobFacts,
    state: JSON.parse(input.state) as JobState,
    loadPlan: async () => upgradePlan((await prisma.plan.findUniqueOrThrow(stored(planHash))).content),
    loadLookupRows: async (hash) => (await prisma.planLookup.findUniqueOrThrow(stored(hash))).content,
    invokeWebhook: async (call) =>
      (await keptReply(session, jobId, call)) ?? { body: null, failure: 'The job did not make this call' },
  };
}

export function employeesOfBatch(batch: { employees: string }): Employee[] {
  return JSON.parse(batch.employees) as Employee[];
}

/** Describes the employees, case changes and earlier jobs that a job was pinned to and that have been deleted since. */
export async function findDeletedInputs(session: Session, job: PinnedJob): Promise<string[]> {
  const { tenantId, caseRevision, resultRevision, head } = job;
  const changes = await deletedCaseChanges(session, tenantId, caseRevision);
  const jobs = await session.prisma.deletedJob.findMany({
    where: {
      tenantId,
      divisionId: head.divisionId,
      storedRevision: { lte: resultRevision },
      deletedRevision: { gt: resultRevision },
    },
    orderBy: { id: 'asc' },
  });
  const members = sql`SELECT unnest("employeeIds") AS id FROM ${BATCHES} WHERE "jobId" = ${head.id}`;
  const suspects = [...changes.map(({ employeeId }) => employeeId), ...jobs.flatMap(({ employeeIds }) => employeeIds)];
  const touched = await session.rows<{ id: number; isDeleted: boolean }>(sql`
    SELECT member.id, employee.id IS NULL AS "isDeleted"
    FROM (${members}) AS member LEFT JOIN ${employeeStore.table.name} AS employee USING (id)
    WHERE employee.id IS NULL OR member.id = ANY(${suspects}) ORDER BY member.id`);
  const touchedIds = new Set(touched.map(({ id }) => id));
  return [
    ...touched.filter(({ isDeleted }) => isDeleted).map(({ id }) => `Employee ${id}`),
    ...changes
      .filter(({ employeeId }) => employeeId === null || touchedIds.has(employeeId))
      .map(({ description }) => description),
    ...jobs
      .filter(({ employeeIds }) => employeeIds.some((id) => touchedIds.has(id)))
      .map((deleted) => `The results of ${describeJob(deleted)}`),
  ];
}
