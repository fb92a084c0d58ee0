import { Paper, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <Paper p="xl">
      <Stack align="center" gap="xs" ta="center">
        <Text fw={600}>{title}</Text>
        <Text component="div" c="dimmed" size="sm">
          {children}
        </Text>
      </Stack>
    </Paper>
  );
}
