import { Badge, Group, Stack as Rows, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { holdsWords, inWords } from '../format/words';
import { IconPlus } from '../icons';
import { textOfProperty } from '../resources/properties';
import type { Column } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { PageLink } from '../ui/page-link';
import { LongTable } from '../ui/pager';
import { SearchField, useSearch } from '../ui/search-field';
import { AddDialog } from './definition-dialog';
import type { Kind } from './kinds';
import { LayerBadges } from './layer-badges';
import { type Layered, type Stack, useStacks } from './stacks';

function Stacks({ kind, layered: { stacks, regulations } }: { kind: Kind; layered: Layered }): ReactNode {
  const search = useSearch();
  const { label } = kind.resource;
  if (regulations.length === 0) {
    return (
      <Empty title="This payroll has no regulations on this day">
        <PageLink page="administration/payrolls">Give it layers</PageLink>
      </Empty>
    );
  }
  const [firstOwn, ...otherOwn] = regulations.filter(({ isShared }) => !isShared);
  const shown = stacks.filter(({ title }) => holdsWords(title, search));
  const columns: Column<Stack>[] = [
    {
      title: inWords(label),
      cell: ({ key, title, merged }) => (
        <>
          <PageLink page={`regulations/${kind.tab}/definition`} parameters={{ key }}>
            {title}
          </PageLink>{' '}
          {!merged && <Badge color="gray">Switched off</Badge>}
        </>
      ),
    },
    ...kind.listed.map((name): Column<Stack> => ({
      title: inWords(name),
      cell: ({ merged, layers }) => textOfProperty((merged ?? layers[0].definition)[name]),
    })),
    { title: 'Defined in', cell: ({ layers }) => <LayerBadges layers={layers} regulations={regulations} /> },
  ];
  return (
    <Rows gap="sm">
      <Group justify="space-between">
        <SearchField label={`Search ${label}s`} />
        {firstOwn && (
          <DialogButton
            leftSection={<IconPlus size={16} />}
            dialog={(close) => <AddDialog kind={kind} regulations={[firstOwn, ...otherOwn]} onClose={close} />}
          >
            New {label}
          </DialogButton>
        )}
      </Group>
      {shown.length > 0 ? (
        <LongTable label={`${inWords(label)}s`} columns={columns} items={shown} />
      ) : (
        <Empty title={search ? `No ${label} matches` : `No ${label}s`} />
      )}
      <Group gap="xs">
        <Text size="sm" c="dimmed">
          The layers, the top one first:
        </Text>
        <LayerBadges layers={regulations.map((regulation) => ({ regulation }))} regulations={regulations} />
      </Group>
    </Rows>
  );
}

export function StackList({ kind }: { kind: Kind }): ReactNode {
  return (
    <Loaded query={useStacks(kind)} keepsData>
      {(layered) => <Stacks kind={kind} layered={layered} />}
    </Loaded>
  );
}
