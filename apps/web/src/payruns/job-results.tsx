import { Stack } from '@mantine/core';
import { equalTo } from '@wagewright/client';
import type { PayrunJob } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { EmployeeSelect } from '../employees/employee-select';
import { Empty } from '../ui/empty';
import { Section } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { useUrlParameters } from '../ui/url-parameters';
import { JobPayDue, usePaysDifference } from './job-pay-due';
import { isVoid } from './job-status';
import { ResultList } from './result-list';

function PeriodResults({ job }: { job: PayrunJob }): ReactNode {
  const [parameters, change] = useUrlParameters();
  const employee = parameters.get('employee');
  return (
    <ResultList
      filter={`payrunJobId eq ${job.id}${employee ? ` and ${equalTo('employeeIdentifier', employee)}` : ''}`}
      orderBy="employeeIdentifier"
      columnsFor={(employeeName) => [
        {
          title: 'Employee',
          cell: (result) => <PageLink page={`payruns/results/${result.id}`}>{employeeName(result)}</PageLink>,
        },
        {
          title: 'Identifier',
          cell: ({ employeeIdentifier }) => <span style={{ whiteSpace: 'nowrap' }}>{employeeIdentifier}</span>,
        },
      ]}
      toolbar={
        <EmployeeSelect
          aria-label="Find an employee"
          placeholder="Find an employee"
          value={employee}
          onChange={(chosen) => change({ employee: chosen, page: null })}
        />
      }
      hasPayslips={job.parentJobId === null && !isVoid(job)}
      empty={<Empty title={employee ? 'This job has no result for this employee' : 'This job has no results'} />}
    />
  );
}

export function JobResults({ job }: { job: PayrunJob }): ReactNode {
  if (!usePaysDifference(job)) return <PeriodResults job={job} />;
  return (
    <Stack gap="xl">
      <JobPayDue job={job} />
      <Section title="The period’s amounts so far, with those of its earlier jobs">
        <PeriodResults job={job} />
      </Section>
    </Stack>
  );
}
