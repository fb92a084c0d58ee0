import { Button, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { today } from '../format/culture';
import { DateField } from '../inputs/date-field';
import { useWorkspace } from '../session/workspace';
import { useUrlParameters } from '../ui/url-parameters';

export function WorkingDay(): ReactNode {
  const { workingDay } = useWorkspace();
  const [, change] = useUrlParameters();
  return (
    <Group gap="xs" wrap="nowrap">
      <Text size="sm" c="dimmed" visibleFrom="xs" aria-hidden>
        Working day
      </Text>
      <DateField
        aria-label="Working day"
        size="xs"
        value={workingDay ?? today()}
        onChange={(day) => day && change({ day: day.equals(today()) ? null : day.toDateString() })}
      />
      {workingDay && (
        <Button size="compact-sm" color="orange" variant="light" onClick={() => change({ day: null })}>
          Today
        </Button>
      )}
    </Group>
  );
}
