import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { employees, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';

/** More than these were not chosen by hand in the dialog. */
const MOST_NAMED = 200;

/** Whom to propose when a job is run again: the employees of an off-cycle or incremental job, and else none, which is all. */
export function useJobEmployees(job: PayrunJob | undefined): UseQueryResult<string[]> {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  return useQuery({
    queryKey: ['job employees', tenantId, job?.id],
    async queryFn(): Promise<string[]> {
      if (job?.jobResult !== 'Incremental' || job.totalEmployeeCount > MOST_NAMED) return [];
      const whole = await client.call(payrunJobs.get, { tenantId, payrunJobId: job.id });
      const ids = whole.employees.map(({ employeeId }) => employeeId);
      if (ids.length === 0) return [];
      const named = await client.list(
        employees.list,
        { tenantId },
        { filter: `id in (${ids.join()})`, orderBy: 'identifier' },
      );
      return named.map(({ identifier }) => identifier);
    },
  });
}
