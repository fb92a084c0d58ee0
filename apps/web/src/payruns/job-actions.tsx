import { Alert, Checkbox, Text, TextInput } from '@mantine/core';
import { type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { JobStatus } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { counted } from '../format/words';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { DialogButton } from '../ui/dialog-button';
import { isVoid, STATUS_LOOKS } from './job-status';
import { RecalculateButton, StaleNotice } from './stale-draft';
import { StartJobDialog } from './start-job-dialog';
import { isCalculatedDraft, useInputChanges, usePayruns } from './use-payruns';

interface Move {
  readonly to: JobStatus;
  readonly label: string;
  readonly effect: string;
  /** A move that ends a job's pay has none: the user must say why. */
  readonly usualReason?: string;
}

const VOIDS = 'Its results will count nowhere, and the period can be run again. This cannot be undone.';
const ABORT: Move = { to: 'Abort', label: 'Abort', effect: VOIDS };
const MOVES: Partial<Record<JobStatus, readonly Move[]>> = {
  Draft: [
    ABORT,
    {
      to: 'Release',
      label: 'Release',
      usualReason: 'Checked',
      effect: 'Employees will see their payslips, and the bank file can be made.',
    },
  ],
  Release: [
    ABORT,
    { to: 'Process', label: 'Process', usualReason: 'Sent for payment', effect: 'This marks the job as being paid.' },
  ],
  Process: [
    { to: 'Cancel', label: 'Cancel', effect: VOIDS },
    { to: 'Complete', label: 'Complete', usualReason: 'Paid', effect: 'This marks the job as paid, which is final.' },
  ],
};

function MoveDialog({ job, move, onClose }: { job: PayrunJob; move: Move; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId, user } = usePayroll();
  const [reason, setReason] = useState(move.usualReason ?? '');
  const [allowStale, setAllowStale] = useState(false);
  const inputChanges = useInputChanges(job).data;
  const isStale = move.to === 'Release' && Boolean(inputChanges?.count);
  const request = { query: { userId: user.id, reason, allowStale }, body: move.to };
  return (
    <ActionDialog
      title={`${move.label} the job ${job.name}?`}
      action={`${move.label} the job`}
      done={`The job is ${STATUS_LOOKS[move.to][0].toLowerCase()}`}
      isDangerous={!move.usualReason}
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
      {move.to === 'Release' && job.warnings.length > 0 && (
        <Alert color="yellow">
          The job has {counted(job.warnings.length, 'warning')}, which you should read first.
        </Alert>
      )}
      {!move.usualReason && job.released && (
        <Alert color="yellow">The job was released. Money that the bank has sent is not called back.</Alert>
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

function DeleteForecast({ job, onClose }: { job: PayrunJob; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId, link } = usePayroll();
  const navigate = useNavigate();
  return (
    <ActionDialog
      title={`Delete the job ${job.name}?`}
      action="Delete"
      done="The job is deleted"
      isDangerous
      run={() => client.call(payrunJobs.remove, { tenantId, payrunJobId: job.id })}
      onDone={() => void navigate(link('payruns'))}
      onClose={onClose}
    >
      <Text size="sm">Its results go with it. The changes that were saved for the forecast stay.</Text>
    </ActionDialog>
  );
}

/** The steps that a job can take from its status. A retro job follows its parent. */
export function JobActions({ job }: { job: PayrunJob }): ReactNode {
  const [first, ...others] = usePayruns().data ?? [];
  if (job.parentJobId !== null) return null;
  const moves = job.jobEnd === null ? [ABORT] : (MOVES[job.jobStatus] ?? []);
  const isForecast = job.jobStatus === 'Forecast';
  return (
    <>
      {isForecast && (
        <DialogButton variant="default" dialog={(close) => <DeleteForecast job={job} onClose={close} />}>
          Delete
        </DialogButton>
      )}
      {first && (isForecast || isVoid(job)) && (
        <DialogButton dialog={(close) => <StartJobDialog payruns={[first, ...others]} like={job} onClose={close} />}>
          Run again
        </DialogButton>
      )}
      {isCalculatedDraft(job) && <RecalculateButton job={job} />}
      {moves.map((move) => (
        <DialogButton
          key={move.to}
          variant={move.usualReason ? 'filled' : 'default'}
          dialog={(close) => <MoveDialog job={job} move={move} onClose={close} />}
        >
          {move.label}
        </DialogButton>
      ))}
    </>
  );
}
