import { Badge, Button, Checkbox, Group } from '@mantine/core';
import { type Task, tasks } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { announceFault, useChange } from '../api/queries';
import { now, today } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { fullName } from '../format/words';
import { ResourceList } from '../resources/resource-list';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { inRow } from '../ui/dialog-button';
import { Page } from '../ui/page';
import { useUrlParameters } from '../ui/url-parameters';

export function TasksPage(): ReactNode {
  const { client } = useSession();
  const { tenantId, user, users } = useWorkspace();
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const showsDone = parameters.has('done');
  const completing = useChange(
    (task: Task) => {
      const body = task.completed
        ? { ...task, completed: null, completedUserId: null }
        : { ...task, completed: now(), completedUserId: user?.id };
      return client.call(tasks.update, { tenantId, taskId: task.id }, { body });
    },
    { onError: announceFault },
  );
  const dueCell = ({ scheduled, completed }: Task): ReactNode => (
    <Group gap={6}>
      {culture.day(scheduled)}
      {completed && <Badge color="teal">Done {culture.day(completed)}</Badge>}
      {!completed && scheduled.isBefore(today()) && <Badge color="red">Overdue</Badge>}
    </Group>
  );
  const hidden = { isHidden: true };

  return (
    <Page title="Tasks">
      <ResourceList
        resource={tasks}
        ids={{ tenantId }}
        columns={[
          { title: 'Due', sortsBy: 'scheduled', cell: dueCell },
          'name',
          'instruction',
          'category',
          'scheduledUserId',
        ]}
        hints={{
          scheduled: { label: 'Due' },
          scheduledUserId: { label: 'For', options: users.map((it) => ({ value: it.id, label: fullName(it) })) },
          completed: hidden,
          completedUserId: hidden,
          status: hidden,
        }}
        defaults={{ scheduled: today(), scheduledUserId: user?.id ?? null }}
        filter={showsDone ? null : 'completed eq null'}
        orderBy="scheduled"
        searchIn={['name', 'instruction', 'category']}
        emptyTitle={showsDone ? undefined : 'No open tasks'}
        purpose="Add your own. The rules of cases and payruns can leave tasks too."
        toolbar={
          <Checkbox
            label="Also those that are done"
            checked={showsDone}
            onChange={({ target }) => change({ done: target.checked ? 'yes' : null, page: null })}
          />
        }
        actions={(task) => (
          <Button
            {...inRow}
            disabled={completing.isPending}
            aria-label={`${task.completed ? 'Reopen' : 'Complete'} ${task.name}`}
            onClick={() => completing.mutate(task)}
          >
            {task.completed ? 'Reopen' : 'Complete'}
          </Button>
        )}
      />
    </Page>
  );
}
