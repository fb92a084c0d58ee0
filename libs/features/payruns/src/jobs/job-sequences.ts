import { Injectable } from '@nestjs/common';
import {
  ApiError,
  type Invocation,
  invocationSchema,
  type JobSequence,
  readJsonBody,
  readWith,
} from '@wagewright/contracts';
import { Database, type Transaction } from '@wagewright/database';
import type { Caller } from '@wagewright/platform';
import { JobStarter } from './job-starter';

type State = JobSequence['jobs'][number]['state'];

interface Scheduled {
  readonly sequenceId: number;
  readonly position: number;
  readonly tenantId: number;
  readonly invocation: string;
  readonly state: string;
  readonly jobId: number | null;
}

/** Stores jobs that are to run one by one. Queue the step `sequence` once the transaction is committed. */
export async function scheduleJobs(
  transaction: Transaction,
  jobs: readonly { tenantId: number; invocation: Invocation }[],
): Promise<number> {
  const { id: sequenceId } = await transaction.prisma.jobSequence.create({ data: {} });
  await transaction.prisma.scheduledJob.createMany({
    data: jobs.map(({ tenantId, invocation }, position) => ({
      sequenceId,
      position,
      tenantId,
      name: invocation.name,
      invocation: JSON.stringify(invocation),
    })),
  });
  return sequenceId;
}

function parseInvocation(scheduled: Scheduled): Invocation {
  return readWith(invocationSchema, readJsonBody(scheduled.invocation));
}

/** Runs the jobs of an exchange file in order. Any number of callers may advance a sequence at once. */
@Injectable()
export class JobSequences {
  constructor(
    private readonly database: Database,
    private readonly starter: JobStarter,
  ) {}

  async get({ tenantId }: Caller, id: number): Promise<JobSequence> {
    const sequence = await this.database.snapshot(({ prisma }) =>
      prisma.jobSequence.findUnique({
        where: { id },
        include: { scheduledJobs: { orderBy: { position: 'asc' }, omit: { invocation: true } } },
      }),
    );
    const isForeign = tenantId !== null && !sequence?.scheduledJobs.some((job) => job.tenantId === tenantId);
    if (!sequence || isForeign) throw new ApiError(400, `There is no job sequence with the id ${id}`);
    const visible = sequence.scheduledJobs.filter((job) => (tenantId ?? job.tenantId) === job.tenantId);
    const jobs = visible.map(({ tenantId, name, state, jobId, error }) => ({
      tenantId,
      name,
      state: state as State,
      payrunJobId: jobId,
      error,
    }));
    return { id, isFinished: sequence.isFinished, jobs };
  }

  async advanceAfter(jobId: number): Promise<void> {
    const scheduled = await this.database.prisma.scheduledJob.findFirst({
      where: { jobId },
      select: { sequenceId: true },
    });
    if (scheduled) await this.advance(scheduled.sequenceId);
  }

  /** Goes on until a job is being calculated or none is left. */
  async advance(sequenceId: number): Promise<void> {
    const { scheduledJob, jobSequence } = this.database.prisma;
    for (;;) {
      const next = await scheduledJob.findFirst({
        where: { sequenceId, state: { in: ['Waiting', 'Running'] } },
        orderBy: { position: 'asc' },
      });
      if (!next) break;
      if (next.state === 'Waiting') await this.start(next);
      else if (!(await this.finishIfEnded(next))) return;
    }
    await jobSequence.updateMany({ where: { id: sequenceId }, data: { isFinished: true } });
  }

  private async start(scheduled: Scheduled): Promise<void> {
    const { sequenceId, position, tenantId } = scheduled;
    try {
      await this.starter.start(tenantId, parseInvocation(scheduled), {
        async onStored({ prisma }, jobId) {
          const { count } = await prisma.scheduledJob.updateMany({
            where: { sequenceId, position, state: 'Waiting' },
            data: { state: 'Running', jobId },
          });
          if (count === 0) throw new ApiError(409, 'The job was started meanwhile');
        },
      });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      await this.finish(scheduled, error.message);
    }
  }

  private async finishIfEnded(scheduled: Scheduled): Promise<boolean> {
    const select = { jobEnd: true, jobStatus: true, errorMessage: true };
    const job = await this.database.prisma.payrunJob.findUnique({ where: { id: scheduled.jobId ?? 0 }, select });
    if (job?.jobEnd === null) return false;
    const isVoid = job?.jobStatus === 'Abort' || job?.jobStatus === 'Cancel';
    if (!job) await this.finish(scheduled, 'The job was deleted');
    else if (!isVoid || parseInvocation(scheduled).completedJobStatus === 'Abort') await this.finish(scheduled, null);
    else await this.finish(scheduled, job.errorMessage ?? `The job ended as ${job.jobStatus}`);
    return true;
  }

  /** Does nothing if someone else has moved the job on from the state that it was read in. */
  private finish({ sequenceId, position, state }: Scheduled, error: string | null): Promise<void> {
    return this.database.transaction(async ({ prisma }) => {
      const data = { state: error === null ? 'Ended' : 'Failed', error };
      const { count } = await prisma.scheduledJob.updateMany({ where: { sequenceId, position, state }, data });
      if (count === 0 || error === null) return;
      await prisma.scheduledJob.updateMany({ where: { sequenceId, state: 'Waiting' }, data: { state: 'Skipped' } });
    });
  }
}
