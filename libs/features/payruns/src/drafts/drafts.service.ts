import { Injectable } from '@nestjs/common';
import { ApiError, type InputChanges, type PayrunJobHead, type Recalculation } from '@wagewright/contracts';
import { Database, type Session } from '@wagewright/database';
import { isSwitchedOn, type Warning } from '@wagewright/engine';
import { tenantStore } from '@wagewright/organisation';
import { describeJob, isLegalDraft, isVoid } from '@wagewright/payroll';
import type { JobStatus } from '@wagewright/values';
import { readPinnedJob } from '../calculation/pinned-job';
import { isRestored, refuseIfRestored } from '../jobs/job-origin';
import { readJob, requireResults } from '../jobs/job-record';
import { JobStarter } from '../jobs/job-starter';
import type { JobIds } from '../jobs/jobs.service';
import { invocationLike } from './draft-invocation';
import { describeCount, findChangesOfRestored, findInputChanges } from './input-changes';

const NO_CHANGES: InputChanges = { count: 0, message: describeCount(0), changes: [] };

async function readChanges(session: Session, tenantId: number, head: PayrunJobHead): Promise<InputChanges> {
  if (head.jobEnd === null || head.errorMessage !== null || head.parentJobId !== null) return NO_CHANGES;
  const job = await readPinnedJob(session, head.id);
  if (!job) return (await isRestored(session, head)) ? findChangesOfRestored(session, tenantId, head) : NO_CHANGES;
  const { count, message, changes } = await findInputChanges(session, job);
  return { count, message, changes };
}

/** A draft is stale when an input has changed since it was calculated. */
@Injectable()
export class DraftsService {
  constructor(
    private readonly database: Database,
    private readonly starter: JobStarter,
  ) {}

  /** An imported job and a retro job have no inputs of their own, so nothing changes for them. */
  inputChanges({ tenantId, payrunJobId }: JobIds): Promise<InputChanges> {
    return this.database.snapshot(async (session) => {
      const head = await readJob(session, tenantId, payrunJobId);
      requireResults(head);
      return readChanges(session, tenantId, head);
    });
  }

  async recalculate({ tenantId, payrunJobId }: JobIds, request: Recalculation): Promise<PayrunJobHead> {
    const invocation = await this.database.snapshot(async (session) => {
      const head = await readJob(session, tenantId, payrunJobId);
      if (!isLegalDraft(head, head.payrollId))
        throw new ApiError(409, `The ${describeJob(head)} is not a legal draft, so it cannot be recalculated`);
      requireResults(head);
      const draft = await readPinnedJob(session, head.id);
      if (!draft) await refuseIfRestored(session, head, 'recalculated. Abort it, and run the period again');
      if (!draft) throw new ApiError(400, `The ${describeJob(head)} was imported, so it cannot be recalculated`);
      return invocationLike(session, draft, request);
    });
    const replaces = { jobId: payrunJobId, reason: request.reason ?? 'Recalculated' };
    return this.starter.start(tenantId, invocation, { replaces });
  }

  /** Throws if a status change would release a stale draft without leave. Otherwise it gives what the job must record. */
  checkRelease({ tenantId, payrunJobId }: JobIds, target: JobStatus, allowStale: boolean | null): Promise<Warning[]> {
    return this.database.snapshot(async (session) => {
      const head = await readJob(session, tenantId, payrunJobId);
      const isRelease = isLegalDraft(head, head.payrollId) && target !== 'Draft' && !isVoid(target);
      const { count, message } = isRelease ? await readChanges(session, tenantId, head) : NO_CHANGES;
      if (count === 0) return [];
      const { attributes } = await tenantStore.get(session, {}, tenantId);
      if (allowStale ?? !isSwitchedOn(attributes?.['policy.refuseStaleDrafts']))
        return [{ code: 'released-stale', message: `The job was released stale, with ${message}.` }];
      const cure = 'Recalculate it, or release it as it is with allowStale';
      throw new ApiError(409, `The ${describeJob(head)} is stale: ${message}. ${cure}`);
    });
  }
}
