import { Alert, Checkbox, Stack, Text } from '@mantine/core';
import { type BankFile, type PayrunJob, payments } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { announceFault, useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { IconAlertTriangle } from '../icons';
import { isReleased } from '../payruns/job-status';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { Loading } from '../ui/loaded';
import { type StandingPayment, standingPaymentsOf } from './job-ledger';
import { useEntryTotals } from './ledger-totals';
import { describeWay } from './payment-words';

interface TakeBack {
  /** What the dialog shows of the job's payments. */
  readonly notice: ReactNode;
  readonly isConfirmed: boolean;
  /** Without payments on show, the server refuses a job that has been paid meanwhile. */
  readonly allowPaid: boolean;
  /** Call it once the job is taken back, so that a refusal leaves the files as they were. */
  markUnsentFiles(reason: string): Promise<void>;
}

function PaymentLine({ payment }: { payment: StandingPayment }): ReactNode {
  const culture = useCulture();
  const { amount, currency, fileId, authors, latest } = payment;
  return (
    <Text size="sm">
      <b>{culture.money(amount, currency)}</b> {describeWay(payment)}, {fileId === null ? 'last recorded' : 'made'}
      {authors.length > 0 && ` by ${authors.join(', ')}`} on {culture.moment(latest)}
    </Text>
  );
}

/** Before a job is aborted, cancelled or deleted, the user must have seen what it has paid. */
export function useTakeBack(job: PayrunJob): TakeBack {
  const { client } = useSession();
  const { tenantId, user } = useWorkspace();
  // Someone else may have made a file since the page was opened.
  const totals = useEntryTotals(job.id, { isNeverCached: true });
  const files = useList(payments.listFiles, { tenantId }, `payrunJobId eq ${job.id}`, { isNeverCached: true });
  const [unsentIds, setUnsentIds] = useState<readonly number[]>([]);
  const [understood, setUnderstood] = useState<string | null>(null);

  const error = totals.error ?? files.error;
  const isKnown = !error && totals.isFetchedAfterMount && files.isFetchedAfterMount;
  const paid = standingPaymentsOf(totals.data?.items ?? []);
  // The tick holds only for the payments that were shown.
  const shown = JSON.stringify(paid);
  const needsTick = paid.length > 0 || isReleased(job);

  async function markUnsentFiles(reason: string): Promise<void> {
    const body = { userIdentifier: user?.identifier, reason };
    for (const { id: bankFileId, fileId } of files.data?.filter(({ id }) => unsentIds.includes(id)) ?? []) {
      await client.call(payments.markNeverSent, { tenantId, bankFileId }, { body }).catch((cause: unknown) => {
        const detail = cause instanceof Error ? cause.message : '';
        announceFault(new Error(`${fileId} still counts as paid. Mark it as never sent under Payments. ${detail}`));
      });
    }
  }

  const renderUnsentBox = (file: BankFile | undefined): ReactNode =>
    file && (
      <Checkbox
        mt={6}
        label={`Mark ${file.fileId} as never sent`}
        description="Only if the bank has not executed it, and never will. The period’s next file then pays in full."
        checked={unsentIds.includes(file.id)}
        onChange={({ target }) =>
          setUnsentIds(target.checked ? [...unsentIds, file.id] : unsentIds.filter((id) => id !== file.id))
        }
      />
    );
  const notice = needsTick && (
    <>
      {paid.length === 0 ? (
        <Alert color="yellow">
          The job was released, and no bank file or recorded payment of its own stands. If you have paid anyone in
          another way, go back and record that first, or they will be paid twice.
        </Alert>
      ) : (
        <Alert color="orange" icon={<IconAlertTriangle />} title="This job has been paid">
          <Stack gap="sm">
            {paid.map((payment, index) => (
              <div key={index}>
                <PaymentLine payment={payment} />
                {renderUnsentBox(files.data?.find(({ fileId }) => fileId === payment.fileId))}
              </div>
            ))}
            <Text size="sm">
              No money is called back. What is not marked as never sent stays paid, so the period’s next job pays only
              the difference.
            </Text>
          </Stack>
        </Alert>
      )}
      <Checkbox
        label="I understand what happens to this job’s payments"
        checked={understood === shown}
        onChange={({ target }) => setUnderstood(target.checked ? shown : null)}
      />
    </>
  );
  // A job that was never released has no payments to wait for.
  const waits = job.jobStatus !== 'Draft' && job.forecast === null && !isKnown;
  if (waits)
    return {
      notice: error ? <ErrorAlert error={error} /> : <Loading />,
      isConfirmed: false,
      allowPaid: false,
      markUnsentFiles,
    };
  return { notice, isConfirmed: !needsTick || understood === shown, allowPaid: paid.length > 0, markUnsentFiles };
}
