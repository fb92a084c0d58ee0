import { Group, Text } from '@mantine/core';
import { type Employee, payrunJobs, type PayrollResultSet } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { isVoid, JobBadge } from '../payruns/job-status';
import { ResultList } from '../payruns/result-list';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { ErrorAlert } from '../ui/error-alert';
import { Loading } from '../ui/loaded';
import { PageLink } from '../ui/page-link';

export function EmployeePay({ employee }: { employee: Employee }): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const isStaff = useSession().audience !== 'employees';
  const jobs = useList(payrunJobs.listOfEmployee, { tenantId, employeeId: employee.id }, 'parentJobId eq null', {
    enabled: isStaff,
  });

  const jobCell = ({ payrunJobId, payrunJobName }: PayrollResultSet): ReactNode => {
    const job = jobs.data?.find(({ id }) => id === payrunJobId);
    if (!job) return payrunJobName;
    return (
      <Group gap="xs" wrap="nowrap">
        <PageLink page={`payruns/${job.id}`}>{job.name}</PageLink>
        <JobBadge job={job} />
      </Group>
    );
  };
  const columns: Column<PayrollResultSet>[] = [
    {
      title: 'Period',
      cell: ({ id, periodStart, periodEnd }) => (
        <PageLink page={`payruns/results/${id}`}>{culture.period(periodStart, periodEnd)}</PageLink>
      ),
    },
    { title: 'Job', cell: jobCell },
  ];
  if (isStaff && !jobs.isSuccess) return jobs.error ? <ErrorAlert error={jobs.error} /> : <Loading />;
  const periods =
    jobs.data
      ?.filter((job) => !isVoid(job) && job.forecast === null)
      .map((job) => `${job.payrunId} ${job.periodName}`) ?? [];
  const hasSharedPeriod = new Set(periods).size < periods.length;
  return (
    <ResultList
      filter={`employeeId eq ${employee.id} and parentJobId eq null`}
      orderBy="periodStart desc, id desc"
      toolbar={
        hasSharedPeriod && (
          <Text size="sm" w="100%">
            Where a period has several jobs, each row holds the period’s amounts so far. A job’s payslip holds what that
            job paid.
          </Text>
        )
      }
      columnsFor={() => columns}
      empty={
        <Empty title="No pay yet">
          {isStaff ? 'It appears once a payrun has calculated this employee.' : 'Your pay appears once it is released.'}
        </Empty>
      }
    />
  );
}
