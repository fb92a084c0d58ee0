import { type CaseServices, pendingValuesOf } from '@wagewright/cases';
import { ApiError, type BodyOf, type payrunJobs, type Preview, type ReplyOf } from '@wagewright/contracts';
import type { Database } from '@wagewright/database';
import type { OwnedValueRow } from '@wagewright/payroll';
import { payrollStore } from '@wagewright/regulations';
import { now } from '@wagewright/utilities';
import { readJobRequest } from '../jobs/job-request';
import { PreviewRun } from './preview';
import { refuseStopped } from './recalculation';

type Route = typeof payrunJobs.previewChange;

/** One employee's pay without and with a case change, from one snapshot. Stores nothing. */
export function previewChange(
  database: Database,
  services: CaseServices,
  tenantId: number,
  { caseChange, ...invocation }: BodyOf<Route>,
): Promise<ReplyOf<Route>> {
  if (invocation.employeeIdentifiers.length !== 1) throw new ApiError(400, 'Name exactly one employee');
  const { sandbox, settings } = services;
  // Before the job's clock is read, since a job sees only what was created before it.
  const entered = now();
  return database.snapshot(async (session) => {
    const options = { isPreview: true, maxRetroPeriods: settings.maxRetroPeriods };
    const request = await readJobRequest(session, tenantId, invocation, options);
    if (request.obstacle !== null) throw new ApiError(400, request.obstacle);

    const payroll = await payrollStore.get(session, { tenantId }, request.job.payrollId);
    const nextRevision = request.caseRevision + 1;
    const pending = await pendingValuesOf(
      { ...services, session, tenantId, payroll, evaluationDate: entered, now: entered },
      { ...caseChange, userId: request.job.createdUserId },
      nextRevision,
    );
    const calculate = (caseRevision: number, values?: readonly OwnedValueRow[]): Promise<Preview> =>
      new PreviewRun(sandbox, session, { ...request, caseRevision }, 1, values)
        .run({ skip: 0, top: 1 }, 1)
        .catch(refuseStopped);
    return { before: await calculate(request.caseRevision), after: await calculate(nextRevision, pending) };
  });
}
