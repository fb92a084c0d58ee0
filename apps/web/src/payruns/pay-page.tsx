import { Alert, SimpleGrid, Stack, Text } from '@mantine/core';
import {
  employees,
  payrollResults,
  type PayrollResultSet,
  type PayrunJob,
  type PayrunResult,
} from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useCall, useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { fullName } from '../format/words';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { Loaded } from '../ui/loaded';
import { Page, Section } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { useCollectorOrder } from './collector-order';
import { type Figure, figureCollectorName, listFigures } from './figures';
import { usePaysDifference } from './job-pay-due';
import { isVoid, JobBadge } from './job-status';
import { PayslipButton } from './payslip-button';
import { FigureAmount } from './result-list';
import { useJob } from './use-payruns';

function Figures({ result }: { result: PayrollResultSet }): ReactNode {
  const culture = useCulture();
  const inOrder = useCollectorOrder();
  const figures = inOrder(listFigures(result, culture), figureCollectorName);
  const nameCell = ({ label, parts }: Figure): ReactNode => (
    <>
      {label}
      {parts.map(({ source, value, valueType }, index) => (
        <Text key={index} size="xs" c="dimmed">
          {source}: {culture.content(value, valueType)}
        </Text>
      ))}
    </>
  );
  const renderFigureTable = (kind: Figure['kind'], title: string): ReactNode => {
    const items = figures.filter((figure) => figure.kind === kind);
    const columns: Column<Figure>[] = [
      { title, cell: nameCell },
      { title: 'Amount', isNumber: true, cell: (figure) => <FigureAmount result={result} figure={figure} /> },
    ];
    return (
      items.length > 0 && <DataTable label={`${title}s of ${result.periodName}`} columns={columns} items={items} />
    );
  };
  const otherColumns: Column<PayrunResult>[] = [
    {
      title: 'Other result',
      cell: ({ name, nameLocalizations, slot }) => `${culture.localized(name, nameLocalizations)} ${slot ?? ''}`,
    },
    { title: 'Value', isNumber: true, cell: ({ value, valueType }) => culture.value(value, valueType) },
  ];
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} style={{ alignItems: 'start' }}>
      {renderFigureTable('wageType', 'Wage type')}
      <Stack>
        {renderFigureTable('collector', 'Collector')}
        {result.payrunResults.length > 0 && (
          <DataTable label="Other results" columns={otherColumns} items={result.payrunResults} />
        )}
      </Stack>
    </SimpleGrid>
  );
}

function DifferenceNotice({ job }: { job: PayrunJob }): ReactNode {
  return (
    usePaysDifference(job) && (
      <Alert>
        These are the period’s amounts so far, with those of its earlier jobs. The payslip and{' '}
        <PageLink page={`payruns/${job.id}`}>the job’s page</PageLink> show what this job pays.
      </Alert>
    )
  );
}

function PayDetails({ result }: { result: PayrollResultSet }): ReactNode {
  const { tenantId, link } = useWorkspace();
  const isStaff = useSession().audience !== 'employees';
  const culture = useCulture();
  const [employeeId, payrunJobId] = [result.employeeId ?? 0, result.payrunJobId ?? 0];
  const employee = useCall(employees.get, { tenantId, employeeId }).data;
  const job = useJob(payrunJobId, isStaff).data?.[0];
  const corrections = useList(
    payrollResults.listSets,
    { tenantId },
    { filter: `parentJobId eq ${payrunJobId} and employeeId eq ${employeeId}`, orderBy: 'periodStart' },
  );
  const name = employee ? fullName(employee) : result.employeeIdentifier;
  const ownPage = `employees/${employeeId}/pay`;

  return (
    <Page
      title={`Pay of ${name}`}
      badge={job && <JobBadge job={job} />}
      subtitle={
        <>
          {culture.period(result.periodStart, result.periodEnd)} ·{' '}
          <PageLink page={ownPage}>{result.employeeIdentifier}</PageLink>
        </>
      }
      back={
        isStaff
          ? { to: link(`payruns/${payrunJobId}`), label: `Job ${result.payrunJobName}` }
          : { to: link(ownPage), label: 'Pay and payslips' }
      }
      actions={result.parentJobId === null && !(job && isVoid(job)) && <PayslipButton result={result} />}
    >
      {job && <DifferenceNotice job={job} />}
      <Figures result={result} />
      <Loaded query={corrections}>
        {(corrected) =>
          corrected.map((correction) => (
            <Section
              key={correction.id}
              title={`Corrected amounts for ${culture.period(correction.periodStart, correction.periodEnd)}`}
            >
              <Figures result={correction} />
            </Section>
          ))
        }
      </Loaded>
    </Page>
  );
}

/** All that one job has calculated for one employee, with the earlier periods that it has corrected. */
export function PayPage(): ReactNode {
  const ids = { tenantId: useWorkspace().tenantId, payrollResultId: Number(useParams()['resultId']) };
  return <Loaded query={useCall(payrollResults.getSet, ids)}>{(result) => <PayDetails result={result} />}</Loaded>;
}
