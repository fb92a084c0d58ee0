import { Badge, Group, NativeSelect } from '@mantine/core';
import { type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { IconPlus } from '../icons';
import { usePayroll } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Page } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { useUrlParameters } from '../ui/url-parameters';
import { JobBadge } from './job-status';
import { StartJobDialog } from './start-job-dialog';
import { usePayruns } from './use-payruns';

const WATCH_MS = 2000;
const KINDS = [
  { value: '', label: 'All jobs', filter: '' },
  { value: 'open', label: 'Not yet complete', filter: " and jobStatus in ('Draft', 'Release', 'Process')" },
  { value: 'legal', label: 'Legal jobs', filter: ' and forecast eq null' },
  { value: 'forecast', label: 'Forecasts', filter: ' and forecast ne null' },
];

export function JobsPage(): ReactNode {
  const { tenantId, payroll } = usePayroll();
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const payruns = usePayruns();
  const [first, ...others] = payruns.data ?? [];
  const kind = KINDS.find(({ value }) => value === parameters.get('kind'));

  const columns: Column<PayrunJob>[] = [
    { title: 'Job', sortsBy: 'name', cell: ({ id, name }) => <PageLink page={`payruns/${id}`}>{name}</PageLink> },
    {
      title: 'Period',
      sortsBy: 'periodStart',
      cell: ({ periodStart, periodEnd }) => culture.period(periodStart, periodEnd),
    },
    {
      title: 'Pay day',
      sortsBy: 'payDay',
      cell: ({ payDay }) => <span className="unbroken">{culture.day(payDay)}</span>,
    },
    { title: 'Payrun', cell: ({ payrunId }) => payruns.data?.find(({ id }) => id === payrunId)?.name },
    {
      title: 'Status',
      cell: (job) => (
        <Group gap={6}>
          <JobBadge job={job} />
          {job.warnings.length > 0 && <Badge color="orange">{counted(job.warnings.length, 'warning')}</Badge>}
        </Group>
      ),
    },
    { title: 'Employees', isNumber: true, cell: ({ totalEmployeeCount }) => culture.count(totalEmployeeCount) },
    { title: 'Started', sortsBy: 'jobStart', cell: ({ jobStart }) => culture.moment(jobStart) },
    { title: 'Reason', cell: ({ createdReason }) => createdReason },
  ];
  return (
    <Page
      title="Payruns"
      actions={
        first && (
          <DialogButton
            leftSection={<IconPlus size={16} />}
            dialog={(close) => <StartJobDialog payruns={[first, ...others]} onClose={close} />}
          >
            Start a job
          </DialogButton>
        )
      }
    >
      <NativeSelect
        aria-label="Which jobs"
        w="fit-content"
        data={KINDS.map(({ value, label }) => ({ value, label }))}
        value={kind?.value ?? ''}
        onChange={({ target }) => change({ kind: target.value, page: null })}
      />
      <PagedList
        label="Jobs"
        operation={payrunJobs.list}
        ids={{ tenantId }}
        query={{ filter: `payrollId eq ${payroll.id} and parentJobId eq null${kind?.filter ?? ''}` }}
        orderBy="id desc"
        columns={columns}
        repeatsAfterMs={(page) => page?.items.some(({ jobEnd }) => jobEnd === null) === true && WATCH_MS}
        empty={
          <Empty title={kind ? 'No such jobs' : 'No jobs yet'}>
            {payruns.isSuccess && !first ? (
              <PageLink page="administration/payruns">Add a payrun to this payroll first</PageLink>
            ) : (
              'A job calculates the pay of one period.'
            )}
          </Empty>
        }
      />
    </Page>
  );
}
