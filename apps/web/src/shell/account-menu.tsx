import { ActionIcon, Button, Menu, useComputedColorScheme, useMantineColorScheme } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { fullName } from '../format/words';
import { IconCheck, IconChevronDown, IconMoon, IconSun, IconUserCircle } from '../icons';
import { PasswordDialog } from '../session/password-dialog';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';

export function ColourSwitch(): ReactNode {
  const { setColorScheme } = useMantineColorScheme();
  const isDark = useComputedColorScheme() === 'dark';
  return (
    <ActionIcon
      variant="subtle"
      color="gray"
      aria-label={isDark ? 'Use light colours' : 'Use dark colours'}
      onClick={() => setColorScheme(isDark ? 'light' : 'dark')}
    >
      {isDark ? <IconSun size={18} /> : <IconMoon size={18} />}
    </ActionIcon>
  );
}

export function AccountMenu(): ReactNode {
  const { signedIn, signOut } = useSession();
  const { user, users, actAs } = useWorkspace();
  const [changesPassword, setChangesPassword] = useState(false);
  return (
    <>
      <Menu position="top-start">
        <Menu.Target>
          <Button
            variant="subtle"
            color="gray"
            c="var(--mantine-color-text)"
            px="xs"
            miw={0}
            leftSection={<IconUserCircle size={18} />}
            rightSection={<IconChevronDown size={14} />}
          >
            {user ? fullName(user) : 'API key'}
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah="70dvh" style={{ overflowY: 'auto' }}>
          {signedIn ? (
            <Menu.Item onClick={() => setChangesPassword(true)}>Change password</Menu.Item>
          ) : (
            <>
              <Menu.Label>With the API key, act as</Menu.Label>
              {users.map((other) => (
                <Menu.Item
                  key={other.id}
                  rightSection={other.id === user?.id && <IconCheck size={14} />}
                  onClick={() => actAs(other)}
                >
                  {other.identifier}
                </Menu.Item>
              ))}
              <Menu.Divider />
            </>
          )}
          <Menu.Item onClick={signOut}>Sign out</Menu.Item>
        </Menu.Dropdown>
      </Menu>
      {changesPassword && signedIn && <PasswordDialog user={signedIn.user} onClose={() => setChangesPassword(false)} />}
    </>
  );
}
