import type { UseQueryResult } from '@tanstack/react-query';
import { type Payrun, type PayrunJob, payrunJobs, payruns } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { useList, usePage } from '../api/queries';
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

/** The day after the payrun's latest legal job, or null if it has none. */
export function useFirstUnpaidDay(payrun: Payrun): { day: Instant | null; isKnown: boolean } {
  const { tenantId } = usePayroll();
  const latest = usePage(
    payrunJobs.list,
    { tenantId },
    { filter: `payrunId eq ${payrun.id} and ${COUNTING_JOBS}`, orderBy: 'periodStart desc', top: 1 },
  );
  return { day: latest.data?.items[0]?.periodEnd.startOfDay().addDays(1) ?? null, isKnown: !latest.isPending };
}
