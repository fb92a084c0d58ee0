import type { PayrunJobHead } from '@wagewright/contracts';
import { type Database, endIfAbandoned } from '@wagewright/database';
import { fromJsonText, type JobOutcome, mergeStateWrites } from '@wagewright/engine';
import { recordEffects } from '@wagewright/organisation';
import { describeSuccess, WarningGroups } from '@wagewright/payroll';
import type { Calculation } from '../calculation/calculation';
import { findDeletedInputs, type PinnedJob } from '../calculation/pinned-job';
import { abortJob, endJob } from '../jobs/job-ending';
import type { BatchSummary } from './batch-step';

const NAMED_DELETIONS = 5;

async function readSummaries(database: Database, jobId: number): Promise<BatchSummary[]> {
  const batches = await database.prisma.jobBatch.findMany({
    where: { jobId },
    select: { summary: true },
    orderBy: { position: 'asc' },
  });
  return batches.flatMap(({ summary }) => (summary === null ? [] : (JSON.parse(summary) as BatchSummary)));
}

async function runEndFunction(
  database: Database,
  job: PinnedJob,
  calculation: Calculation,
  summaries: readonly BatchSummary[],
): Promise<JobOutcome> {
  const state = mergeStateWrites(
    job.state,
    summaries.flatMap(({ stateWrites }) => stateWrites),
  );
  const deleted = await findDeletedInputs(database, job);
  if (deleted.length === 0)
    return calculation.end(
      state,
      summaries.flatMap(({ runtimeValues }) => runtimeValues),
    );
  // Some batches may have seen them and others not.
  const error = `Inputs were deleted while the job ran, so run it again: ${deleted.slice(0, NAMED_DELETIONS).join(', ')}`;
  return { error, state, logs: [], tasks: [], warnings: [] };
}

/** Ends a job once all its batches are done, and gives it if this call has ended it. */
export async function runFinishStep(
  database: Database,
  job: PinnedJob,
  calculation: Calculation,
): Promise<PayrunJobHead | undefined> {
  const { tenantId, facts, completedJobStatus } = job;
  const jobId = job.head.id;
  const { jobBatch, jobFailure } = database.prisma;
  if (await jobBatch.findFirst({ where: { jobId, summary: null }, select: { position: true } })) return undefined;

  const hasFailures = (await jobFailure.count({ where: { jobId } })) > 0;
  const summaries = await readSummaries(database, jobId);
  const outcome = hasFailures ? null : await runEndFunction(database, job, calculation, summaries);

  return database.transaction(async (transaction) => {
    await endIfAbandoned(transaction);
    const ended =
      outcome === null || outcome.error !== null
        ? await abortJob(transaction, tenantId, jobId, outcome?.error ?? null)
        : await endJob(transaction, tenantId, jobId, completedJobStatus, (head) => {
            const warnings = new WarningGroups()
              .merge(head.warnings)
              .merge(summaries.flatMap((summary) => summary.warnings))
              .addForJob(outcome.warnings);
            const message = describeSuccess(head.totalEmployeeCount);
            return { message, warnings: warnings.list(), attributes: fromJsonText(outcome.state.attributes) };
          });
    if (ended && outcome) await recordEffects(transaction, tenantId, facts.user, [outcome]);
    return ended;
  });
}
