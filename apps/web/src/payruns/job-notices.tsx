import { Alert, List, Paper, Progress, Text } from '@mantine/core';
import { type JobFailure, type JobWarning, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { IconAlertTriangle } from '../icons';
import { isPaymentWarning, PaymentWarnings } from '../payments/payment-warnings';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { ErrorAlert } from '../ui/error-alert';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { isVoid } from './job-status';
import { OpenCorrections } from './open-corrections';
import { StaleNotice } from './stale-draft';
import { isCalculatedDraft, useInputChanges } from './use-payruns';

const FAILURE_COLUMNS: readonly Column<JobFailure>[] = [
  {
    title: 'Employee',
    cell: ({ employeeIdentifier }) => (
      <PageLink page="employees" parameters={{ search: employeeIdentifier }}>
        {employeeIdentifier}
      </PageLink>
    ),
  },
  { title: 'Cause', cell: ({ message }) => <span className="text-as-typed">{message}</span> },
];

export function formatAffectedEmployees({ employeeCount, employeeIdentifiers }: JobWarning): string {
  const more = employeeCount - employeeIdentifiers.length;
  return employeeIdentifiers.join(', ') + (more > 0 ? ` and ${more} more` : '');
}

export function JobProgress({
  job: { processedEmployeeCount: done, totalEmployeeCount: total },
}: {
  job: PayrunJob;
}): ReactNode {
  const culture = useCulture();
  return (
    <Paper p="lg">
      <Text mb="xs" role="status">
        {culture.count(done)} of {counted(total, 'employee', culture.count(total))} calculated. The job goes on if you
        leave this page.
      </Text>
      <Progress aria-label="Progress" size="lg" animated value={total === 0 ? 0 : (done / total) * 100} />
    </Paper>
  );
}

/** What must be read before a job's amounts are trusted. */
export function JobNotices({ job }: { job: PayrunJob }): ReactNode {
  const { tenantId } = useWorkspace();
  const inputChanges = useInputChanges(job).data;
  const warnings = job.warnings.filter((warning) => !isPaymentWarning(warning));
  return (
    <>
      {isCalculatedDraft(job) && <StaleNotice inputChanges={inputChanges} />}
      {job.errorMessage !== null && (
        <>
          <ErrorAlert title="The job failed, and keeps no results" error={job.errorMessage} />
          <PagedList
            label="Failures"
            operation={payrunJobs.listFailures}
            ids={{ tenantId, payrunJobId: job.id }}
            columns={FAILURE_COLUMNS}
            empty={null}
            pageParameter="failures"
          />
        </>
      )}
      {job.errorMessage === null && isVoid(job) && <Alert color="gray">The results of this job count nowhere.</Alert>}
      {job.parentJobId !== null && (
        <Alert>
          This is an earlier period as <PageLink page={`payruns/${job.parentJobId}`}>a later job</PageLink> has
          corrected it.
        </Alert>
      )}
      <PaymentWarnings job={job} />
      {warnings.length > 0 && (
        <Alert color="yellow" icon={<IconAlertTriangle />} title={counted(warnings.length, 'warning')}>
          <List size="sm" spacing={4} mah={240} style={{ overflowY: 'auto' }}>
            {warnings.map((warning, index) => (
              <List.Item key={index}>
                {warning.message} {warning.employeeCount > 0 && <i>({formatAffectedEmployees(warning)})</i>}
              </List.Item>
            ))}
          </List>
        </Alert>
      )}
      {!isVoid(job) && job.warnings.some(({ code }) => code === 'correction-open') && <OpenCorrections job={job} />}
    </>
  );
}
