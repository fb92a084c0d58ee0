import { Alert, Button, List } from '@mantine/core';
import { type InputChanges, type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { announceFault, useChange } from '../api/queries';
import { IconAlertTriangle } from '../icons';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { useInputChanges } from './use-payruns';

/** It asks nothing first, since the draft that it aborts stays readable. */
export function RecalculateButton({ job, onDone }: { job: PayrunJob; onDone?: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId, user, link } = usePayroll();
  const navigate = useNavigate();
  const isStale = Boolean(useInputChanges(job).data?.count);
  const body = { userIdentifier: user.identifier };
  const recalculation = useChange(
    () => client.call(payrunJobs.recalculate, { tenantId, payrunJobId: job.id }, { body }),
    {
      onDone({ id }) {
        onDone?.();
        void navigate(link(`payruns/${id}`));
      },
      onError: announceFault,
    },
  );
  return (
    <Button
      variant={isStale ? 'filled' : 'default'}
      loading={recalculation.isPending}
      onClick={() => recalculation.mutate()}
    >
      Recalculate
    </Button>
  );
}

export function StaleNotice({ inputChanges }: { inputChanges: InputChanges | undefined }): ReactNode {
  if (!inputChanges?.count) return null;
  const { count, message, changes } = inputChanges;
  return (
    <Alert color="orange" icon={<IconAlertTriangle />} title={message}>
      The amounts of this draft do not include {count === 1 ? 'it' : 'them'} until you recalculate it.
      <List size="sm" mt={4} mah={160} style={{ overflowY: 'auto' }}>
        {changes.map(({ employeeIdentifier, description }, index) => (
          <List.Item key={index}>
            {description} {employeeIdentifier !== null && <i>({employeeIdentifier})</i>}
          </List.Item>
        ))}
        {count > changes.length && <List.Item>{count - changes.length} more</List.Item>}
      </List>
    </Alert>
  );
}
