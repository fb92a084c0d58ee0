import { Alert, Checkbox, Text, TextInput } from '@mantine/core';
import { type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { JobStatus } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { counted } from '../format/words';
import { PaymentWarnings } from '../payments/payment-warnings';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { DialogButton } from '../ui/dialog-button';
import { isVoid, STATUS_LOOKS } from './job-status';
import { RecalculateButton, StaleNotice } from './stale-draft';
import { StartJobDialog } from './start-job-dialog';
import { DeleteJobDialog, VoidJobDialog } from './take-back-dialogs';
import { isCalculatedDraft, useInputChanges, usePayruns } from './use-payruns';

interface Move {
  readonly to: JobStatus;
  readonly effect: string;
  readonly usualReason: string;
}

const NEXT_MOVES: Partial<Record<JobStatus, Move>> = {
  Draft: {
    to: 'Release',
    usualReason: 'Checked',
    effect: 'Employees will see their payslips, the net pay becomes due, and the bank file can be made.',
  },
  Release: { to: 'Process', usualReason: 'Sent for payment', effect: 'This marks the job as being paid.' },
  Process: { to: 'Complete', usualReason: 'Paid', effect: 'This marks the job as finished. It records no payment.' },
};

const VOID_MOVES: Partial<Record<JobStatus, 'Abort' | 'Cancel'>> = {
  Draft: 'Abort',
  Release: 'Abort',
  Process: 'Cancel',
  Complete: 'Cancel',
};

function MoveDialog({ job, move, onClose }: { job: PayrunJob; move: Move; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = usePayroll();
  const [reason, setReason] = useState(move.usualReason);
  const [allowStale, setAllowStale] = useState(false);
  const inputChanges = useInputChanges(job).data;
  const isStale = move.to === 'Release' && Boolean(inputChanges?.count);
  const request = { query: { userId: user.id, reason, allowStale }, body: move.to };
  return (
    <ActionDialog
      title={`${move.to} the job ${job.name}?`}
      action={`${move.to} the job`}
      done={`The job is ${STATUS_LOOKS[move.to][0].toLowerCase()}`}
      isDisabled={isStale && !allowStale}
      run={() => client.call(payrunJobs.changeStatus, { tenantId, payrunJobId: job.id }, request)}
      onClose={onClose}
    >
      <Text size="sm">{move.effect}</Text>
      {isStale && (
        <>
          <StaleNotice inputChanges={inputChanges} />
          <Checkbox
            label="Release it as it is, without these changes"
            checked={allowStale}
            onChange={({ target }) => setAllowStale(target.checked)}
          />
        </>
      )}
      {move.to === 'Release' && <PaymentWarnings job={job} />}
      {move.to === 'Release' && job.warnings.length > 0 && (
        <Alert color="yellow">
          The job has {counted(job.warnings.length, 'warning')}, which you should read first.
        </Alert>
      )}
      <TextInput
        label="Reason"
        required
        data-autofocus
        value={reason}
        onChange={({ target }) => setReason(target.value)}
      />
    </ActionDialog>
  );
}

/** The steps that a job can take from its status. A retro job follows its parent. */
export function JobActions({ job }: { job: PayrunJob }): ReactNode {
  const [first, ...others] = usePayruns().data ?? [];
  if (job.parentJobId !== null) return null;
  const move = job.jobEnd === null ? undefined : NEXT_MOVES[job.jobStatus];
  const voidMove = job.jobEnd === null ? 'Abort' : VOID_MOVES[job.jobStatus];
  const paysNobody = job.jobEnd !== null && (job.jobStatus === 'Forecast' || isVoid(job));
  return (
    <>
      {paysNobody && (
        <DialogButton variant="default" dialog={(close) => <DeleteJobDialog job={job} onClose={close} />}>
          Delete
        </DialogButton>
      )}
      {first && paysNobody && (
        <DialogButton dialog={(close) => <StartJobDialog payruns={[first, ...others]} like={job} onClose={close} />}>
          Run again
        </DialogButton>
      )}
      {isCalculatedDraft(job) && <RecalculateButton job={job} />}
      {voidMove && (
        <DialogButton
          key={voidMove}
          variant="default"
          dialog={(close) => <VoidJobDialog job={job} to={voidMove} onClose={close} />}
        >
          {voidMove}
        </DialogButton>
      )}
      {move && (
        <DialogButton key={move.to} dialog={(close) => <MoveDialog job={job} move={move} onClose={close} />}>
          {move.to}
        </DialogButton>
      )}
    </>
  );
}
