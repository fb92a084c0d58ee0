import { Button, Container, Group, Stack, Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate } from 'react-router';
import { TenantList } from '../administration/tenants';
import { Brand } from '../shell/brand';
import { ImportPanel } from '../files/import-panel';
import { Page } from '../ui/page';
import { useSession } from './session';
import { workspacePath } from './workspace';

/** A user has one tenant. With an API key there may be a choice, or none yet. */
export function StartPage(): ReactNode {
  const { signedIn, signOut } = useSession();
  if (signedIn) return <Navigate replace to={workspacePath(signedIn.tenantId)} />;
  return (
    <main>
      <Container mih="100dvh" py="md">
        <Stack gap="xl">
          <Group justify="space-between">
            <Brand />
            <Button variant="default" onClick={signOut}>
              Sign out
            </Button>
          </Group>
          <Page title="Choose a tenant">
            <Tabs defaultValue="tenants" keepMounted={false}>
              <Tabs.List mb="md">
                <Tabs.Tab value="tenants">Tenants</Tabs.Tab>
                <Tabs.Tab value="import">Import a file</Tabs.Tab>
              </Tabs.List>
              <Tabs.Panel value="tenants">
                <TenantList />
              </Tabs.Panel>
              <Tabs.Panel value="import">
                <ImportPanel />
              </Tabs.Panel>
            </Tabs>
          </Page>
        </Stack>
      </Container>
    </main>
  );
}
