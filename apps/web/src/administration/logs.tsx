import { Badge, NativeSelect } from '@mantine/core';
import { type Log, logs } from '@wagewright/contracts';
import { type LogLevel, logLevels } from '@wagewright/values';
import type { ReactNode } from 'react';
import { ResourceList } from '../resources/resource-list';
import { useWorkspace } from '../session/workspace';
import { useUrlParameters } from '../ui/url-parameters';

const COLOURS: Partial<Record<LogLevel, string>> = { Warning: 'yellow', Error: 'red', Fatal: 'red' };

function messageCell({ message, error, comment }: Log): ReactNode {
  return <span className="text-as-typed">{[message, error, comment].filter(Boolean).join('\n')}</span>;
}

export function LogList(): ReactNode {
  const { tenantId } = useWorkspace();
  const [parameters, change] = useUrlParameters();
  const least = logLevels.find((level) => level === parameters.get('level'));
  const levels = [
    { value: '', label: 'All levels' },
    ...logLevels.slice(1).map((value) => ({ value, label: `From ${value.toLowerCase()}` })),
  ];
  return (
    <ResourceList
      resource={logs}
      ids={{ tenantId }}
      columns={[
        'created',
        {
          title: 'Level',
          sortsBy: 'level',
          cell: ({ level }) => (
            <Badge color={COLOURS[level] ?? 'gray'} miw="max-content">
              {level}
            </Badge>
          ),
        },
        { title: 'Message', cell: messageCell },
        'owner',
        'user',
      ]}
      filter={least && `level ge '${least}'`}
      orderBy="id desc"
      searchIn={['message', 'owner']}
      isReadOnly
      toolbar={
        <NativeSelect
          aria-label="Level"
          data={levels}
          value={least ?? ''}
          onChange={({ target }) => change({ level: target.value, page: null })}
        />
      }
      emptyTitle="No log entries"
      purpose="Rules write here."
    />
  );
}
