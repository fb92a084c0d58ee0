import type { UseQueryResult } from '@tanstack/react-query';
import { type Payrun, payrunJobs, payruns } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { useList, usePage } from '../api/queries';
import { usePayroll } from '../session/workspace';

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
