import { Text, TextInput } from '@mantine/core';
import type { Resource } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useSession } from '../session/session';
import { ActionDialog } from '../ui/action-dialog';

interface DeleteDialogProps {
  readonly resource: Resource;
  readonly ids: object;
  readonly id: number;
  readonly name: string;
  /** What goes with it. If there is any such thing, the name must be typed. */
  readonly takesWithIt?: string;
  readonly onDeleted?: () => void;
  readonly onClose: () => void;
}

export function DeleteDialog({
  resource,
  ids,
  id,
  name,
  takesWithIt,
  onDeleted,
  onClose,
}: DeleteDialogProps): ReactNode {
  const { client } = useSession();
  const [typed, setTyped] = useState('');
  return (
    <ActionDialog
      title={`Delete the ${resource.label} ${name}?`}
      action="Delete"
      done={`The ${resource.label} is deleted`}
      isDangerous
      isDisabled={takesWithIt !== undefined && typed !== name}
      run={() => client.call(resource.remove, { ...ids, [resource.idName]: id })}
      onDone={onDeleted}
      onClose={onClose}
    >
      <Text size="sm">{takesWithIt && `This also deletes ${takesWithIt}. `}It cannot be undone.</Text>
      {takesWithIt && (
        <TextInput
          label={`Type ${name} to confirm`}
          autoComplete="off"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
        />
      )}
    </ActionDialog>
  );
}
