import type { PayrunJob } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { Navigate, useLocation, useParams } from 'react-router';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { usePayroll, workspacePath } from '../session/workspace';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { type PageTab, PageTabs } from '../ui/page-tabs';
import { JobActions } from './job-actions';
import { JobComparison } from './job-comparison';
import { JobDocuments } from './job-documents';
import { JobNotices, JobProgress } from './job-notices';
import { JobRecord } from './job-record';
import { JobResults } from './job-results';
import { isVoid, JobBadge } from './job-status';
import { useJob } from './use-payruns';

function buildJobTabs(job: PayrunJob): PageTab[] {
  const record = { name: 'record', label: 'Record', content: <JobRecord job={job} /> };
  if (job.errorMessage !== null) return [record];
  const results = { name: 'results', label: 'Results', content: <JobResults job={job} /> };
  if (isVoid(job)) return [results, record];
  const comparison = { name: 'comparison', label: 'Comparison', content: <JobComparison job={job} /> };
  if (job.parentJobId !== null) return [results, comparison];
  return [
    results,
    comparison,
    { name: 'documents', label: 'Payslips and files', content: <JobDocuments job={job} /> },
    record,
  ];
}

function JobDetails({ job }: { job: PayrunJob }): ReactNode {
  const { tenantId, payroll, payrolls, link } = usePayroll();
  const culture = useCulture();
  const { pathname, search } = useLocation();
  // An employee's page links to the jobs of all their payrolls.
  if (job.payrollId !== payroll.id && payrolls.some(({ id }) => id === job.payrollId)) {
    return (
      <Navigate
        replace
        to={pathname.replace(workspacePath(tenantId, payroll.id), workspacePath(tenantId, job.payrollId)) + search}
      />
    );
  }
  const facts = [
    culture.period(job.periodStart, job.periodEnd),
    counted(job.totalEmployeeCount, 'employee', culture.count(job.totalEmployeeCount)),
    job.forecast && `forecast ${job.forecast}`,
    job.createdReason,
  ];
  return (
    <Page
      title={`Job ${job.name}`}
      badge={<JobBadge job={job} />}
      subtitle={facts.filter(Boolean).join(' · ')}
      back={{ to: link('payruns'), label: 'Payruns' }}
      actions={<JobActions job={job} />}
    >
      {job.jobEnd === null ? (
        <JobProgress job={job} />
      ) : (
        <>
          <JobNotices job={job} />
          <PageTabs page={`payruns/${job.id}`} tabs={buildJobTabs(job)} />
        </>
      )}
    </Page>
  );
}

export function JobPage(): ReactNode {
  const jobs = useJob(Number(useParams()['jobId']) || 0);
  return (
    <Loaded query={jobs}>
      {([job]) => (job ? <JobDetails key={job.id} job={job} /> : <Empty title="There is no such job" />)}
    </Loaded>
  );
}
