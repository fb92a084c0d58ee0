import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useWorkspace } from '../session/workspace';
import { BackLink, Section } from '../ui/page';
import { useUrlParameters } from '../ui/url-parameters';

/** The id of the object whose children the address asks for, or 0. */
export function useOpenedId(): number {
  return Number(useUrlParameters()[0].get('open')) || 0;
}

/** Shown in place of a tab's list, for what belongs to one of its rows. */
export function ChildList({ tab, title, children }: { tab: string; title: string; children: ReactNode }): ReactNode {
  const { link } = useWorkspace();
  return (
    <Stack gap={4}>
      <BackLink to={link(`administration/${tab}`)} label={`All ${tab}`} />
      <Section title={title}>{children}</Section>
    </Stack>
  );
}
