import { Group, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import { derivedPayroll, payDocuments, payrunJobs, reportLogs, type ReportSet } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCall, usePage } from '../api/queries';
import { today } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { holdsWords } from '../format/words';
import { JobDocuments } from '../payruns/job-documents';
import { STATUS_LOOKS } from '../payruns/job-status';
import { ResourceList } from '../resources/resource-list';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page, Section } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { PageTabs } from '../ui/page-tabs';
import { LongTable } from '../ui/pager';
import { SearchField, useSearch } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import { FormatButtons } from './format-buttons';

const OFFERED_JOBS = 60;

function DefinedReports(): ReactNode {
  const { ids, asOf } = usePayroll();
  const culture = useCulture();
  const search = useSearch();
  const reports = useCall(derivedPayroll.reports, ids, {
    query: { regulationDate: asOf, userType: useSession().signedIn?.user.userType },
  });
  const localizedName = (report: ReportSet): string => culture.localized(report.name, report.nameLocalizations);
  const localizedDescription = (report: ReportSet): string =>
    culture.localized(report.description ?? '', report.descriptionLocalizations);
  const columns: Column<ReportSet>[] = [
    {
      title: 'Report',
      cell: (report) => (
        <PageLink page="reports/run" parameters={{ report: report.name }}>
          {localizedName(report)}
        </PageLink>
      ),
    },
    { title: 'Category', cell: ({ category }) => category },
    { title: 'Description', cell: localizedDescription },
  ];
  return (
    <Stack gap="sm">
      <SearchField label="Search reports" />
      <Loaded query={reports}>
        {(all) => {
          const shown = all.filter((report) =>
            holdsWords(`${localizedName(report)} ${report.category ?? ''} ${localizedDescription(report)}`, search),
          );
          if (shown.length === 0)
            return <Empty title={search ? 'No report matches' : 'The payroll’s regulations define no reports'} />;
          return <LongTable label="Reports" columns={columns} items={shown} />;
        }}
      </Loaded>
    </Stack>
  );
}

function StandardReports(): ReactNode {
  const { client } = useSession();
  const { ids, tenantId, workingDay } = usePayroll();
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const filter = `payrollId eq ${ids.payrollId} and parentJobId eq null and jobEnd ne null and not (jobStatus in ('Abort', 'Cancel'))`;
  const jobs = usePage(payrunJobs.list, { tenantId }, { filter, orderBy: 'id desc', top: OFFERED_JOBS });
  const day = workingDay ?? today();
  return (
    <Stack gap="xl">
      <Section title="Of a job">
        <Loaded query={jobs}>
          {({ items }) => {
            const job = items.find(({ id }) => String(id) === parameters.get('job')) ?? items[0];
            if (!job) return <Empty title="No job has results yet" />;
            const data = items.map(({ id, name, jobStatus }) => ({
              value: String(id),
              label: `${name} (${STATUS_LOOKS[jobStatus][0]})`,
            }));
            return (
              <>
                <NativeSelect
                  aria-label="Job"
                  w="fit-content"
                  maw="100%"
                  data={data}
                  value={String(job.id)}
                  onChange={({ target }) => change({ job: target.value })}
                />
                <JobDocuments key={job.id} job={job} />
              </>
            );
          }}
        </Loaded>
      </Section>
      <Section title="Case values">
        <Paper p="md">
          <Text size="sm" c="dimmed" mb="xs">
            Every employee’s values on the working day, {culture.day(day)}.
          </Text>
          <Group gap="xs">
            <FormatButtons
              formats={['xlsx', 'csv', 'pdf']}
              download={(format) =>
                client.download(payDocuments.caseValues, ids, { query: { format, valueDate: workingDay } })
              }
            />
          </Group>
        </Paper>
      </Section>
    </Stack>
  );
}

export function ReportsPage(): ReactNode {
  const { tenantId } = usePayroll();
  const log = (
    <ResourceList
      resource={reportLogs}
      ids={{ tenantId }}
      columns={['created', 'reportName', 'user', 'message']}
      orderBy="id desc"
      isReadOnly
      purpose="The rules of a report can write here."
    />
  );
  const tabs = [
    { name: 'standard', label: 'Standard reports', content: <StandardReports /> },
    { name: 'defined', label: 'From the regulations', content: <DefinedReports /> },
    { name: 'log', label: 'Log', content: log },
  ];
  return (
    <Page title="Reports">
      <PageTabs page="reports" tabs={tabs} />
    </Page>
  );
}
