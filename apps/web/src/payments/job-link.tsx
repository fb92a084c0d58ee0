import type { ReactNode } from 'react';
import { useJob } from '../payruns/use-payruns';
import { PageLink } from '../ui/page-link';

/** The ledger outlives jobs, and names them by id. That also tells two runs of one period apart. */
export function JobLink({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const jobs = useJob(payrunJobId).data;
  return (
    <span className="unbroken">
      <PageLink page={`payruns/${payrunJobId}/payments`}>
        {jobs && `${jobs[0]?.name ?? 'Deleted'} `}(job {payrunJobId})
      </PageLink>
    </span>
  );
}
