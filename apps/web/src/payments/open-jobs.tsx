import { Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { Section } from '../ui/page';
import { PagedList } from '../ui/paged-list';
import { JobLink } from './job-link';
import { groupByJob, type JobTotal, openByJob } from './ledger-totals';

function JobTotals({ isOverpaid }: { isOverpaid: boolean }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const title = isOverpaid ? 'Overpaid' : 'Open';
  const columns: Column<JobTotal>[] = [
    { title: 'Job', cell: ({ payrunJobId }) => <JobLink payrunJobId={payrunJobId} /> },
    { title, isNumber: true, cell: ({ amount, currency }) => culture.money(amount.abs(), currency) },
    { title: 'Employees', isNumber: true, cell: ({ employeeCount }) => culture.count(employeeCount) },
  ];
  return (
    <PagedList
      label={`${title} by job`}
      operation={openByJob}
      ids={{ tenantId }}
      query={{ apply: groupByJob(`amount ${isOverpaid ? 'lt' : 'gt'} 0`) }}
      orderBy="payrunJobId desc, currency"
      columns={columns}
      pageParameter={isOverpaid ? 'overpaid' : 'page'}
      empty={<Empty title={isOverpaid ? 'Nobody has been overpaid' : 'Nothing is open'} />}
    />
  );
}

export function OpenJobs(): ReactNode {
  return (
    <Stack gap="xl">
      <Section title="Still to be paid">
        <Text size="sm" c="dimmed">
          Open a job to make its bank file, or to record that it was paid in another way.
        </Text>
        <JobTotals isOverpaid={false} />
      </Section>
      <Section title="Owed by employees">
        <Text size="sm" c="dimmed">
          This is mostly pay of a job that was taken back. It is taken off later pay, unless you record a repayment or
          mark the file as never sent.
        </Text>
        <JobTotals isOverpaid />
      </Section>
    </Stack>
  );
}
