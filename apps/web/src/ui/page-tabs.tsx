import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useWorkspace } from '../session/workspace';

export interface PageTab {
  /** The last part of its address. */
  readonly name: string;
  readonly label: string;
  readonly content: ReactNode;
}

/** The tabs of a page whose route ends with `:tab?`. */
export function PageTabs({ page, tabs }: { page: string; tabs: readonly PageTab[] }): ReactNode {
  const { link } = useWorkspace();
  const navigate = useNavigate();
  const wanted = useParams()['tab'];
  const current = tabs.find(({ name }) => name === wanted) ?? tabs[0];
  if (!current) return null;
  return (
    <Tabs value={current.name} onChange={(name) => void navigate(link(`${page}/${name}`))}>
      <Tabs.List mb="md">
        {tabs.map(({ name, label }) => (
          <Tabs.Tab key={name} value={name}>
            {label}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      <Tabs.Panel key={current.name} value={current.name}>
        {current.content}
      </Tabs.Panel>
    </Tabs>
  );
}
