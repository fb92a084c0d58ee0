import { Button, Code, CopyButton, Group } from '@mantine/core';
import type { ReactNode } from 'react';

export function Secret({ value }: { value: string }): ReactNode {
  return (
    <Group gap="xs">
      <Code fz="sm" className="text-as-typed">
        {value}
      </Code>
      <CopyButton value={value}>
        {({ copied, copy }) => (
          <Button size="compact-sm" variant="default" onClick={copy}>
            {copied ? 'Copied' : 'Copy'}
          </Button>
        )}
      </CopyButton>
    </Group>
  );
}
