import type { UseQueryResult } from '@tanstack/react-query';
import { type InputChanges, type Payrun, type PayrunJob, payrunJobs, payruns } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { useCall, useList, usePage } from '../api/queries';
import { usePayroll, useWorkspace } from '../session/workspace';
import { isReleased, isReleasedStatus, isVoid } from './job-status';

/** A filter for the legal jobs whose results count. */
export const COUNTING_JOBS =
  "parentJobId eq null and forecast eq null and jobEnd ne null and not (jobStatus in ('Abort', 'Cancel'))";

export function usePayruns(): UseQueryResult<Payrun[]> {
  const { tenantId, payroll } = usePayroll();
  return useList(
    payruns.list,
    { tenantId },
    { status: 'Active', filter: `payrollId eq ${payroll.id}`, orderBy: 'name' },
  );
}

const WATCH_MS = 500;

/** At most one job, read again until it has ended. It comes from the list, since its own route also sends all its employees. */
export function useJob(payrunJobId: number, enabled = true): UseQueryResult<PayrunJob[]> {
  const { tenantId } = useWorkspace();
  const repeatsAfterMs = (jobs: PayrunJob[] | undefined): number | false => jobs?.[0]?.jobEnd === null && WATCH_MS;
  return useList(payrunJobs.list, { tenantId }, `id eq ${payrunJobId}`, { enabled, repeatsAfterMs });
}

interface FirstUnpaidDay {
  /** Null if the payrun has no legal job. */
  readonly day: Instant | null;
  readonly hasRegularJob: boolean;
  /** The payroll's draft, which keeps another legal job from starting. */
  readonly draft: PayrunJob | null;
  readonly isKnown: boolean;
}

/**
 * The day after the payrun's latest regular job. A draft has paid nothing and an off-cycle job has left the regular pay,
 * so for them it is the first day of the period.
 */
export function useFirstUnpaidDay(payrun: Payrun): FirstUnpaidDay {
  const { tenantId } = usePayroll();
  const latest = usePage(
    payrunJobs.list,
    { tenantId },
    { filter: `payrunId eq ${payrun.id} and ${COUNTING_JOBS}`, orderBy: 'offCycle, periodStart desc, id desc', top: 1 },
  );
  const drafts = useList(
    payrunJobs.list,
    { tenantId },
    `payrollId eq ${payrun.payrollId} and jobStatus eq 'Draft' and ${COUNTING_JOBS}`,
  );
  const [job] = latest.data?.items ?? [];
  const isUnpaid = job?.jobStatus === 'Draft' || job?.offCycle;
  return {
    day: (isUnpaid ? job.periodStart : job?.periodEnd.startOfDay().addDays(1)) ?? null,
    hasRegularJob: job?.offCycle === false,
    draft: drafts.data?.[0] ?? null,
    isKnown: !latest.isPending && !drafts.isPending,
  };
}

/** Also true of a void job that was released before, which keeps its documents and payments. Undefined while that is being read. */
export function useWasReleased(job: PayrunJob): boolean | undefined {
  const { tenantId } = useWorkspace();
  const isAsked = isVoid(job) && job.forecast === null && job.parentJobId === null && job.errorMessage === null;
  const changes = useList(payrunJobs.listStatusChanges, { tenantId, payrunJobId: job.id }, '', { enabled: isAsked });
  if (!isAsked) return isReleased(job);
  return changes.isError ? job.released !== null : changes.data?.some(({ jobStatus }) => isReleasedStatus(jobStatus));
}

/** What has changed since a draft was calculated. It is asked for no other job. */
export function useInputChanges(job: PayrunJob): UseQueryResult<InputChanges> {
  const { tenantId } = useWorkspace();
  return useCall(
    payrunJobs.getInputChanges,
    { tenantId, payrunJobId: job.id },
    {},
    { enabled: isCalculatedDraft(job) },
  );
}

export function isCalculatedDraft({ jobStatus, jobEnd, forecast }: PayrunJob): boolean {
  return jobStatus === 'Draft' && jobEnd !== null && forecast === null;
}
