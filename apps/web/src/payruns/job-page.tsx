import type { PayrunJob } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { Navigate, useLocation, useParams } from 'react-router';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { JobPayments, OpenPayLine } from '../payments/job-payments';
import { useEntryTotals } from '../payments/ledger-totals';
import { usePayroll, workspacePath } from '../session/workspace';
import { Empty } from '../ui/empty';
import { Loaded, Loading } from '../ui/loaded';
import { Page } from '../ui/page';
import { type PageTab, PageTabs } from '../ui/page-tabs';
import { JobActions } from './job-actions';
import { JobComparison } from './job-comparison';
import { JobDocuments, ReversalCard } from './job-documents';
import { JobNotices, JobProgress } from './job-notices';
import { JobRecord } from './job-record';
import { JobResults } from './job-results';
import { isReleased, isVoid, JobBadge } from './job-status';
import { useJob, useWasReleased } from './use-payruns';

function buildJobTabs(job: PayrunJob, wasReleased: boolean): PageTab[] {
  const record = { name: 'record', label: 'Record', content: <JobRecord job={job} /> };
  if (job.errorMessage !== null) return [record];
  const results = { name: 'results', label: 'Results', content: <JobResults job={job} /> };
  const documents = { name: 'documents', label: 'Payslips and files', content: <JobDocuments job={job} /> };
  const payments = { name: 'payments', label: 'Payments', content: <JobPayments payrunJobId={job.id} job={job} /> };
  if (isVoid(job)) return wasReleased ? [results, documents, payments, record] : [results, record];
  const comparison = { name: 'comparison', label: 'Comparison', content: <JobComparison job={job} /> };
  if (job.parentJobId !== null) return [results, comparison];
  // An off-cycle job holds a part of some employees' pay, so all others would show as leavers.
  return [results, ...(job.offCycle ? [] : [comparison]), documents, ...(wasReleased ? [payments] : []), record];
}

function JobTabs({ job }: { job: PayrunJob }): ReactNode {
  const wasReleased = useWasReleased(job);
  return wasReleased === undefined ? (
    <Loading />
  ) : (
    <PageTabs page={`payruns/${job.id}`} tabs={buildJobTabs(job, wasReleased)} />
  );
}

/** The ledger outlives a job that was released. */
function MissingJob({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const { link } = usePayroll();
  return (
    <Loaded query={useEntryTotals(payrunJobId)}>
      {({ count }) =>
        count === 0 ? (
          <Empty title="There is no such job" />
        ) : (
          <Page
            title={`Job ${payrunJobId}`}
            subtitle="It has been deleted. Its payments and its reversing journal are left."
            back={{ to: link('payments'), label: 'Payments' }}
          >
            <ReversalCard payrunJobId={payrunJobId} />
            <JobPayments payrunJobId={payrunJobId} job={null} />
          </Page>
        )
      }
    </Loaded>
  );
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
    job.payDay && `pay day ${culture.day(job.payDay)}`,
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
          {isReleased(job) && <OpenPayLine payrunJobId={job.id} />}
          <JobTabs job={job} />
        </>
      )}
    </Page>
  );
}

export function JobPage(): ReactNode {
  const payrunJobId = Number(useParams()['jobId']) || 0;
  const jobs = useJob(payrunJobId);
  return (
    <Loaded query={jobs}>
      {([job]) => (job ? <JobDetails key={job.id} job={job} /> : <MissingJob payrunJobId={payrunJobId} />)}
    </Loaded>
  );
}
