import { Badge, Button, Code, Group, Text } from '@mantine/core';
import { type Webhook, webhookDelivery, type WebhookMessage, webhookMessages, webhooks } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { announce, announceFault, useCall, useChange } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { ResourceList } from '../resources/resource-list';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';
import type { Column } from '../ui/data-table';
import { DialogButton, inRow } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { ChildList, useOpenedId } from './child-list';
import { Secret } from './secret';

const WATCH_MS = 3000;
const DELIVERY_COLOURS = { None: 'gray', Pending: 'yellow', Delivered: 'teal', Failed: 'red' };

function Deliveries({ webhook }: { webhook: Webhook }): ReactNode {
  const { client } = useSession();
  const culture = useCulture();
  const ids = { tenantId: useWorkspace().tenantId, webhookId: webhook.id };
  const resending = useChange(
    (webhookMessageId: number) => client.call(webhookDelivery.resend, { ...ids, webhookMessageId }),
    {
      onDone: () => announce('The message is sent again'),
      onError: announceFault,
    },
  );
  const columns: Column<WebhookMessage>[] = [
    { title: 'When', sortsBy: 'requestDate', cell: ({ requestDate }) => culture.moment(requestDate) },
    {
      title: 'Message',
      cell: ({ actionName, requestMessage }) => (
        <details>
          <summary>{actionName}</summary>
          <Code block className="text-as-typed" mah={240}>
            {requestMessage}
          </Code>
        </details>
      ),
    },
    {
      title: 'Delivery',
      cell: ({ delivery, nextAttempt }) => (
        <Group gap={6}>
          <Badge color={DELIVERY_COLOURS[delivery]} miw="max-content">
            {delivery}
          </Badge>
          {nextAttempt && `next on ${culture.moment(nextAttempt)}`}
        </Group>
      ),
    },
    { title: 'Attempts', isNumber: true, cell: ({ attemptCount }) => attemptCount },
    {
      title: 'Answer',
      cell: ({ responseStatus, responseMessage }) => (
        <Text inherit lineClamp={3} className="text-as-typed">
          {[responseStatus || '', responseMessage].join(' ')}
        </Text>
      ),
    },
    {
      title: '',
      cell: ({ id }) => (
        <Button {...inRow} disabled={resending.isPending} onClick={() => resending.mutate(id)}>
          Send again
        </Button>
      ),
    },
  ];
  return (
    <ChildList tab="webhooks" title={`Deliveries of ${webhook.name}`}>
      <PagedList
        label="Deliveries"
        operation={webhookMessages.list}
        ids={ids}
        orderBy="id desc"
        columns={columns}
        repeatsAfterMs={(page) => page?.items.some(({ delivery }) => delivery === 'Pending') === true && WATCH_MS}
        empty={<Empty title="Nothing has been sent yet" />}
      />
    </ChildList>
  );
}

function SecretDialog({ webhook, onClose }: { webhook: Webhook; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, webhookId: webhook.id };
  const secret = useCall(webhookDelivery.getSecret, ids);
  return (
    <ActionDialog
      title={`The secret of ${webhook.name}`}
      action="Replace it"
      done="The secret is replaced"
      isDangerous
      run={() => client.call(webhookDelivery.renewSecret, ids)}
      onClose={onClose}
    >
      <Text size="sm">The receiver checks the signature of each message with it.</Text>
      <Loaded query={secret}>{(value) => <Secret value={value} />}</Loaded>
    </ActionDialog>
  );
}

export function WebhookList(): ReactNode {
  const { tenantId } = useWorkspace();
  const webhookId = useOpenedId();
  const opened = useCall(webhooks.get, { tenantId, webhookId }, {}, { enabled: webhookId !== 0 });
  if (webhookId) return <Loaded query={opened}>{(webhook) => <Deliveries webhook={webhook} />}</Loaded>;
  const deliveriesCell = ({ id }: Webhook): ReactNode => (
    <PageLink page="administration/webhooks" parameters={{ open: id }}>
      Deliveries
    </PageLink>
  );
  return (
    <ResourceList
      resource={webhooks}
      ids={{ tenantId }}
      columns={['name', 'action', 'receiverAddress', { title: 'Messages', cell: deliveriesCell }, 'status']}
      hints={{ action: { label: 'Event' } }}
      defaults={{ action: 'PayrunJobFinish' }}
      orderBy="name"
      purpose="A webhook tells another program of changes and jobs."
      actions={(webhook) => (
        <DialogButton {...inRow} dialog={(close) => <SecretDialog webhook={webhook} onClose={close} />}>
          Secret
        </DialogButton>
      )}
    />
  );
}
