import { type OpenCorrection, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Section } from '../ui/page';
import { PagedList } from '../ui/paged-list';

const TITLE = 'Corrections that this job does not pay';

export function OpenCorrections({ job }: { job: PayrunJob }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const columns: Column<OpenCorrection>[] = [
    { title: 'Employee', cell: ({ employeeIdentifier }) => employeeIdentifier },
    { title: 'Period', cell: ({ periodStart, periodEnd }) => culture.period(periodStart, periodEnd) },
    { title: 'Wage type', cell: ({ wageTypeName }) => wageTypeName },
    { title: 'Amount', isNumber: true, cell: ({ amount }) => culture.amount(amount) },
  ];
  return (
    <Section title={TITLE}>
      <PagedList
        label={TITLE}
        operation={payrunJobs.listOpenCorrections}
        ids={{ tenantId, payrunJobId: job.id }}
        columns={columns}
        empty={null}
        pageParameter="corrections"
      />
    </Section>
  );
}
