import { Injectable } from '@nestjs/common';
import { ApiError, type Invocation, type PayrunJobHead } from '@wagewright/contracts';
import { advisoryLock, Database, type Session, type Sql, sql, type Transaction } from '@wagewright/database';
import type { Warning } from '@wagewright/engine';
import { employeeFactsJson } from '@wagewright/organisation';
import { refusalForOpenDraft, statusAfterCalculation, WarningGroups, warnOfRepeatedPeriod } from '@wagewright/payroll';
import { currentTrace, Settings } from '@wagewright/platform';
import type { BuiltPlan } from '@wagewright/regulations';
import { warnOfEarlierPayments } from '../releases/releasing';
import { BATCHES, jobTable, PACKED_RESULTS } from '../tables';
import { abortJob } from './job-ending';
import { findLegalDraft } from './job-record';
import { type JobRequest, readJobRequest } from './job-request';
import { changeStatus } from './job-status';
import { JobSteps } from './job-steps';
import { findLeftOutEmployees, LEFT_OUT } from './left-out-employees';
import { currentResultRevision, nextResultRevision, VOID_STATUSES } from './result-revision';

/** Whether the job that was just stored is one too many. */
async function isPastBound(transaction: Transaction, bound: number): Promise<boolean> {
  await transaction.rows(advisoryLock('jobCount'));
  return (await transaction.prisma.payrunJob.count({ where: { jobEnd: null } })) > bound;
}

/** The rows of the plan's lookups that no earlier job has stored. */
async function readNewLookups(
  session: Session,
  tenantId: number,
  plan: BuiltPlan,
): Promise<{ tenantId: number; hash: string; content: string }[]> {
  const stored = await session.prisma.planLookup.findMany({
    where: { tenantId, hash: { in: [...plan.lookupHashes] } },
    select: { hash: true },
  });
  const lookups = [];
  for (const hash of plan.lookupHashes.toSorted()) {
    if (!stored.some((lookup) => lookup.hash === hash))
      lookups.push({ tenantId, hash, content: await plan.loadLookupRows(hash) });
  }
  return lookups;
}

interface Replacement {
  readonly jobId: number;
  readonly reason: string;
}

/** A payroll has one legal draft at a time. */
async function makeRoomForDraft(
  transaction: Transaction,
  tenantId: number,
  { payrollId, createdUserId: userId }: PayrunJobHead,
  replaces?: Replacement,
): Promise<void> {
  await transaction.rows(advisoryLock('jobStart', payrollId));
  // Nobody can release the draft between this look at it and its abort.
  if (replaces) await nextResultRevision(transaction, tenantId);
  const draft = await findLegalDraft(transaction, tenantId, payrollId);
  if (replaces && draft?.id !== replaces.jobId)
    throw new ApiError(409, `Job ${replaces.jobId} is no longer a draft, so it cannot be recalculated`);
  if (replaces)
    await changeStatus(transaction, tenantId, replaces.jobId, { jobStatus: 'Abort', userId, reason: replaces.reason });
  else if (draft) throw refusalForOpenDraft(draft, draft.jobEnd !== null);
}

async function warnOfRepeat(session: Session, job: PayrunJobHead, employees: Sql): Promise<Warning[]> {
  const earlier = await session.rows<{ id: number; name: string }>(sql`
    SELECT id, name FROM ${jobTable.name} AS job
    WHERE "payrunId" = ${job.payrunId} AND "periodStart" = ${job.periodStart.ticks} AND "parentJobId" IS NULL
      AND forecast IS NULL AND NOT "offCycle" AND "jobStatus" NOT IN ${VOID_STATUSES}
      AND EXISTS (SELECT FROM ${PACKED_RESULTS} AS result JOIN (${employees}) AS chosen ON chosen.id = result."employeeId" WHERE "jobId" = job.id)
    ORDER BY id DESC LIMIT 1`);
  return earlier.map(warnOfRepeatedPeriod);
}

interface StartOptions {
  /** It runs in the transaction that stores the job, and undoes it by throwing. */
  readonly onStored?: (transaction: Transaction, jobId: number) => Promise<void>;
  /** A draft that is aborted in that transaction. It stays as it is if the new job cannot start. */
  readonly replaces?: Replacement;
}

/** Accepts jobs: pins their inputs, stores their batches and hands them to the workers. */
@Injectable()
export class JobStarter {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly steps: JobSteps,
  ) {}

  async start(
    tenantId: number,
    invocation: Invocation,
    { onStored, replaces }: StartOptions = {},
  ): Promise<PayrunJobHead> {
    const options = { isPreview: false, maxRetroPeriods: this.settings.maxRetroPeriods };
    const { request, lookups } = await this.database.snapshot(async (session) => {
      const read = await readJobRequest(session, tenantId, invocation, options);
      return { request: read, lookups: await readNewLookups(session, tenantId, read.plan) };
    });

    const { maxWaitingJobs } = this.settings;
    const overload = `${maxWaitingJobs} jobs are waiting or running already; start this one later`;
    const { job, isOverloaded } = await this.database.transaction(async (transaction) => {
      if (invocation.forecast === null) await makeRoomForDraft(transaction, tenantId, request.job, replaces);
      const { hash, content } = request.plan;
      await transaction.prisma.plan.createMany({ data: [{ tenantId, hash, content }], skipDuplicates: true });
      await transaction.prisma.planLookup.createMany({ data: lookups, skipDuplicates: true });
      const stored = await this.store(transaction, tenantId, invocation, request);
      await onStored?.(transaction, stored.id);
      // An import's jobs run one at a time, and have nobody to try again for them.
      const isOverloaded = !onStored && request.obstacle === null && (await isPastBound(transaction, maxWaitingJobs));
      const obstacle = isOverloaded ? overload : request.obstacle;
      if (replaces && obstacle !== null) throw new ApiError(isOverloaded ? 503 : 400, obstacle);
      const aborted = obstacle === null ? undefined : await abortJob(transaction, tenantId, stored.id, obstacle);
      return { job: aborted ?? stored, isOverloaded };
    });
    if (isOverloaded) throw new ApiError(503, overload);
    if (job.jobEnd === null) await this.steps.request([{ kind: 'start', jobId: job.id }]);
    return job;
  }

  private async store(
    transaction: Transaction,
    tenantId: number,
    invocation: Invocation,
    request: JobRequest,
  ): Promise<PayrunJobHead> {
    const { facts, state, plan, caseRevision, employees } = request;
    const isLegal = invocation.forecast === null;
    const { offCycle } = request.job;
    const repeats = isLegal && !offCycle ? await warnOfRepeat(transaction, request.job, employees) : [];
    const paid = isLegal ? await warnOfEarlierPayments(transaction, tenantId, request.job) : [];
    const warnings = new WarningGroups().merge(request.job.warnings).addForJob([...plan.warnings, ...repeats, ...paid]);
    const isRegular = isLegal && !offCycle && invocation.employeeIdentifiers.length === 0;
    const leftOut = isRegular ? await findLeftOutEmployees(transaction, tenantId, request.job, employees) : [];
    for (const identifier of leftOut) warnings.addForEmployee(identifier, [LEFT_OUT]);
    const draft = { ...request.job, warnings: warnings.list() };
    const [job = draft] = await jobTable.insert(transaction, [draft], () => ({ tenantId, caseRevision }));
    const [last] = await transaction.rows<{ id: number | null }>(
      sql`SELECT max(id) AS id FROM (${employees}) AS chosen`,
    );
    await transaction.prisma.jobInput.create({
      data: {
        jobId: job.id,
        planHash: plan.hash,
        resultRevision: await currentResultRevision(transaction, tenantId),
        facts: JSON.stringify(facts),
        state: JSON.stringify(state),
        givenAttributes: state.attributes ?? 'null',
        lastEmployeeId: last?.id,
        employeesAreNamed: invocation.employeeIdentifiers.length > 0,
        completedJobStatus: statusAfterCalculation(invocation),
        traceParent: currentTrace()['traceparent']?.toString(),
      },
    });
    const batches = await transaction.rows<{ size: number }>(sql`
      INSERT INTO ${BATCHES} ("jobId", position, "employeeIds", employees)
      SELECT ${job.id}::int, position, array_agg(id ORDER BY id), json_agg(${employeeFactsJson} ORDER BY id)::text
      FROM (SELECT *, (row_number() OVER (ORDER BY id) - 1) / ${this.settings.batchSize} AS position FROM (${employees}) AS chosen) AS numbered
      GROUP BY position
      RETURNING cardinality("employeeIds") AS size`);
    const totalEmployeeCount = batches.reduce((total, { size }) => total + size, 0);
    await transaction.prisma.payrunJob.updateMany({ where: { id: job.id }, data: { totalEmployeeCount } });
    return { ...job, totalEmployeeCount };
  }
}
