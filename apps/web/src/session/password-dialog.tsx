import { PasswordInput } from '@mantine/core';
import { passwords, type User } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { ActionDialog } from '../ui/action-dialog';
import { useSession } from './session';
import { useWorkspace } from './workspace';

/** Changes one's own password, or lets an administrator set another user's. */
export function PasswordDialog({ user, onClose }: { user: User; onClose: () => void }): ReactNode {
  const { client, signedIn } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, userId: user.id };
  const [existingPassword, setExistingPassword] = useState('');
  const [newPassword, setNewPassword] = useState('');
  const [repeated, setRepeated] = useState('');
  const isOwn = signedIn?.user.id === user.id;

  async function save(): Promise<void> {
    if (newPassword !== repeated) throw new Error('The two new passwords differ');
    if (!newPassword.trim()) throw new Error('The password is blank');
    await client.call(passwords.change, ids, { body: { existingPassword, newPassword } });
  }
  return (
    <ActionDialog
      title={isOwn ? 'Change your password' : `Set the password of ${user.identifier}`}
      action="Save"
      done="The password is set"
      run={save}
      onClose={onClose}
    >
      {user.passwordAvailable && (
        <PasswordInput
          label="Current password"
          required
          autoComplete="current-password"
          value={existingPassword}
          onChange={({ target }) => setExistingPassword(target.value)}
        />
      )}
      <PasswordInput
        label="New password"
        description="At least 8 characters, with a digit, a lower-case and an upper-case letter, and a special character."
        required
        autoComplete="new-password"
        value={newPassword}
        onChange={({ target }) => setNewPassword(target.value)}
      />
      <PasswordInput
        label="New password again"
        required
        autoComplete="new-password"
        value={repeated}
        onChange={({ target }) => setRepeated(target.value)}
      />
    </ActionDialog>
  );
}
