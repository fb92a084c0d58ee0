import { Alert, Badge, Checkbox, Group, Stack, Text, TextInput } from '@mantine/core';
import { type ApiKey, apiKeys, type NewApiKey } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { IconPlus } from '../icons';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import type { Column } from '../ui/data-table';
import { DialogButton, inRow } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { PagedList } from '../ui/paged-list';
import { Secret } from './secret';
import { IdSelect, useTenantNames } from './shares';

function NewKeyDialog({ onMade, onClose }: { onMade: (key: NewApiKey) => void; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const [name, setName] = useState('');
  const [tenantId, setTenantId] = useState<number | null>(useWorkspace().tenantId);
  const [readOnly, setReadOnly] = useState(false);
  return (
    <ActionDialog
      title="New API key"
      action="Make the key"
      run={() => client.call(apiKeys.create, {}, { body: { name, tenantId, readOnly } })}
      onDone={onMade}
      onClose={onClose}
    >
      <TextInput
        label="Name"
        description="What will use it."
        required
        data-autofocus
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <IdSelect label="Tenant" none="All tenants" items={useTenantNames()} value={tenantId} onChange={setTenantId} />
      <Checkbox label="Read-only" checked={readOnly} onChange={({ target }) => setReadOnly(target.checked)} />
    </ActionDialog>
  );
}

export function KeyList(): ReactNode {
  const { client } = useSession();
  const culture = useCulture();
  const names = useTenantNames();
  const [made, setMade] = useState<NewApiKey | null>(null);
  const revokeCell = ({ id: keyId, name, status }: ApiKey): ReactNode => {
    if (status === 'Inactive') return <Badge color="gray">Revoked</Badge>;
    const dialog = (close: () => void): ReactNode => (
      <ActionDialog
        title={`Revoke the key ${name}?`}
        action="Revoke"
        done="The key is revoked"
        isDangerous
        run={() => client.call(apiKeys.revoke, { keyId })}
        onClose={close}
      >
        <Text size="sm">It stops working at once.</Text>
      </ActionDialog>
    );
    return (
      <DialogButton {...inRow} color="red" aria-label={`Revoke ${name}`} dialog={dialog}>
        Revoke
      </DialogButton>
    );
  };
  const columns: Column<ApiKey>[] = [
    { title: 'Name', sortsBy: 'name', cell: ({ name }) => name },
    { title: 'Ends with', cell: ({ hint }) => hint },
    {
      title: 'Tenant',
      cell: ({ tenantId }) => (tenantId === null ? 'All' : names.find(({ id }) => id === tenantId)?.name),
    },
    { title: 'May', cell: ({ readOnly }) => (readOnly ? 'Read' : 'Read and change') },
    { title: 'Made', sortsBy: 'created', cell: ({ created }) => culture.moment(created) },
    { title: '', cell: revokeCell },
  ];
  return (
    <Stack gap="sm">
      <Group justify="flex-end">
        <DialogButton
          leftSection={<IconPlus size={16} />}
          dialog={(close) => <NewKeyDialog onMade={setMade} onClose={close} />}
        >
          New API key
        </DialogButton>
      </Group>
      {made && (
        <Alert
          color="teal"
          title={`Copy the key ${made.name} now. It is shown only once.`}
          withCloseButton
          closeButtonLabel="Close"
          onClose={() => setMade(null)}
        >
          <Secret value={made.key} />
        </Alert>
      )}
      <PagedList
        label="API keys"
        operation={apiKeys.list}
        ids={{}}
        columns={columns}
        empty={<Empty title="No API keys yet">A key lets another program call the API.</Empty>}
      />
    </Stack>
  );
}
