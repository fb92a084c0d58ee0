import { Button, Group, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { today } from '../format/culture';
import { DateField } from '../inputs/date-field';
import { useWorkspace } from '../session/workspace';
import { useUrlParameters } from '../ui/url-parameters';

export function WorkingDay(): ReactNode {
  const { workingDay } = useWorkspace();
  const [, change] = useUrlParameters();
  // Going back to today also throws away half a date.
  const [resetCount, setResetCount] = useState(0);
  const reset = (): void => {
    change({ day: null });
    setResetCount(resetCount + 1);
  };
  return (
    <Group gap="xs" wrap="nowrap">
      <Text size="sm" c="dimmed" visibleFrom="xs" aria-hidden>
        Working day
      </Text>
      <DateField
        aria-label="Working day"
        size="xs"
        w={124}
        key={resetCount}
        value={workingDay ?? today()}
        onChange={(day) => day && change({ day: day.equals(today()) ? null : day.toDateString() })}
      />
      {workingDay && (
        <Button size="compact-sm" color="orange" variant="light" onClick={reset}>
          Back to today
        </Button>
      )}
    </Group>
  );
}
