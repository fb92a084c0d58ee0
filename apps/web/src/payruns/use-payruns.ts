import type { UseQueryResult } from '@tanstack/react-query';
import { type InputChanges, type Payrun, type PayrunJob, payrunJobs, payruns } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { useCall, useList, usePage } from '../api/queries';
import { usePayroll, useWorkspace } from '../session/workspace';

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
  readonly draft: PayrunJob | null;
  readonly isKnown: boolean;
}

/** The day after the payrun's latest legal job. A draft has paid nothing, so for one it is the first day of its period. */
export function useFirstUnpaidDay(payrun: Payrun): FirstUnpaidDay {
  const { tenantId } = usePayroll();
  const latest = usePage(
    payrunJobs.list,
    { tenantId },
    { filter: `payrunId eq ${payrun.id} and ${COUNTING_JOBS}`, orderBy: 'periodStart desc, id desc', top: 1 },
  );
  const [job] = latest.data?.items ?? [];
  const draft = job?.jobStatus === 'Draft' ? job : null;
  return {
    day: draft?.periodStart ?? job?.periodEnd.startOfDay().addDays(1) ?? null,
    draft,
    isKnown: !latest.isPending,
  };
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
