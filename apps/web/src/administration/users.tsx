import { Text } from '@mantine/core';
import { passwords, type User, users } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { fullName } from '../format/words';
import { ResourceList } from '../resources/resource-list';
import { PasswordDialog } from '../session/password-dialog';
import { mayCall, useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import { DialogButton, inRow } from '../ui/dialog-button';

function RemovePassword({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, userId: user.id };
  return (
    <ActionDialog
      title={`Remove the password of ${user.identifier}?`}
      action="Remove"
      done="The password is removed"
      isDangerous
      run={() => client.call(passwords.remove, ids)}
      onClose={onClose}
    >
      <Text size="sm">They are signed out, and cannot sign in until you set a new one.</Text>
    </ActionDialog>
  );
}

export function UserList(): ReactNode {
  const session = useSession();
  const { tenantId } = useWorkspace();
  const passwordButton = (user: User): ReactNode => {
    // Removing one's own would lock the last administrator out.
    if (!mayCall(session, passwords.remove) || user.id === session.signedIn?.user.id) return null;
    const Dialog = user.passwordAvailable ? RemovePassword : PasswordDialog;
    const label = `${user.passwordAvailable ? 'Remove' : 'Set'} password`;
    return (
      <DialogButton
        {...inRow}
        aria-label={`${label} of ${user.identifier}`}
        dialog={(close) => <Dialog user={user} onClose={close} />}
      >
        {label}
      </DialogButton>
    );
  };
  return (
    <ResourceList
      resource={users}
      ids={{ tenantId }}
      columns={['identifier', { title: 'Name', sortsBy: 'lastName', cell: fullName }, 'userType', 'culture', 'status']}
      hints={{
        passwordAvailable: { isHidden: true },
        userType: {
          description: 'An employee sees only the employee with the same identifier. A user does payroll work.',
        },
        culture: { description: 'How this user reads and types amounts, such as de-CH.' },
        attributes: { description: 'Features, with a value such as “Employees, Tasks”, shortens a user’s menu.' },
      }}
      defaults={{ userType: 'User' }}
      orderBy="identifier"
      searchIn={['identifier', 'firstName', 'lastName']}
      actions={passwordButton}
    />
  );
}
