import { List, Text } from '@mantine/core';
import { ApiError, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { announceNotice, useList } from '../api/queries';
import { ReasonField } from '../payments/reason-field';
import { useTakeBack } from '../payments/take-back';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { PageLink } from '../ui/page-link';
import { STATUS_LOOKS } from './job-status';
import { COUNTING_JOBS } from './use-payruns';

interface JobDialogProps {
  readonly job: PayrunJob;
  readonly onClose: () => void;
}

/** Links to the later jobs that a refusal names, in the order in which to take them back. */
function BlockingJobs({ job, refusal }: { job: PayrunJob; refusal: string }): ReactNode {
  const { tenantId } = usePayroll();
  const filter = `payrunId eq ${job.payrunId} and id gt ${job.id} and ${COUNTING_JOBS}`;
  const later = useList(payrunJobs.list, { tenantId }, { filter, orderBy: 'id desc' }).data ?? [];
  const named = later.filter(({ id }) => new RegExp(`\\bjob ${id}\\b`).test(refusal));
  return (
    <List size="sm" listStyleType="none" p={0}>
      {named.map(({ id, name }) => (
        <List.Item key={id} mt={4}>
          <PageLink page={`payruns/${id}`}>
            Open job {id} ({name})
          </PageLink>
        </List.Item>
      ))}
    </List>
  );
}

export function VoidJobDialog({ job, to, onClose }: JobDialogProps & { to: 'Abort' | 'Cancel' }): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = usePayroll();
  const [reason, setReason] = useState('');
  const takeBack = useTakeBack(job);

  async function run(): Promise<void> {
    // No status follows Complete, so only a patch reverses such a job.
    const query = { userId: user.id, reason, patchMode: job.jobStatus === 'Complete', allowPaid: takeBack.allowPaid };
    await client.call(payrunJobs.changeStatus, { tenantId, payrunJobId: job.id }, { query, body: to });
    await takeBack.markUnsentFiles(reason);
  }
  return (
    <ActionDialog
      title={`${to} the job ${job.name}?`}
      action={`${to} the job`}
      done={`The job is ${STATUS_LOOKS[to][0].toLowerCase()}`}
      size="lg"
      isDangerous
      isDisabled={!takeBack.isConfirmed}
      run={run}
      renderErrorHelp={(error) =>
        error instanceof ApiError && error.status === 409 && <BlockingJobs job={job} refusal={error.message} />
      }
      onClose={onClose}
    >
      <Text size="sm">Its results will count nowhere, and the period can be run again. This cannot be undone.</Text>
      <ReasonField value={reason} onChange={setReason} />
      {takeBack.notice}
    </ActionDialog>
  );
}

/** For a forecast, or a job that is void already. */
export function DeleteJobDialog({ job, onClose }: JobDialogProps): ReactNode {
  const { client } = useSession();
  const { tenantId, link } = usePayroll();
  const navigate = useNavigate();
  const takeBack = useTakeBack(job);

  async function run(): Promise<void> {
    await client
      .withNotices(announceNotice)
      .call(payrunJobs.remove, { tenantId, payrunJobId: job.id }, { query: { allowPaid: takeBack.allowPaid } });
    await takeBack.markUnsentFiles('Its job was deleted');
  }
  return (
    <ActionDialog
      title={`Delete the job ${job.name}?`}
      action="Delete"
      done="The job is deleted"
      size="lg"
      isDangerous
      isDisabled={!takeBack.isConfirmed}
      run={run}
      onDone={() => void navigate(link('payruns'))}
      onClose={onClose}
    >
      <Text size="sm">
        {job.forecast === null
          ? 'Its results and payslips go with it. If it was released, its payments, bank files and reversing journal stay under Payments. This cannot be undone.'
          : 'Its results go with it. The changes that were saved for the forecast stay.'}
      </Text>
      {takeBack.notice}
    </ActionDialog>
  );
}
