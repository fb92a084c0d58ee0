import { Group, Pagination, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { type Column, DataTable } from './data-table';
import { useUrlParameters } from './url-parameters';

export const PAGE_SIZE = 25;

const CONTROLS = { first: 'First page', previous: 'Previous page', next: 'Next page', last: 'Last page' };

interface Paging {
  readonly skip: number;
  readonly onChange: (skip: number) => void;
}

/** The page is kept in the address, under this name. */
export function usePaging(parameter = 'page'): Paging {
  const [parameters, change] = useUrlParameters();
  const page = Math.max(Number.parseInt(parameters.get(parameter) ?? '') || 1, 1);
  return {
    skip: (page - 1) * PAGE_SIZE,
    onChange: (skip) => change({ [parameter]: skip === 0 ? null : skip / PAGE_SIZE + 1 }),
  };
}

export function Pager({ count, skip, onChange }: Paging & { count: number }): ReactNode {
  const culture = useCulture();
  if (count <= PAGE_SIZE && skip === 0) return null;
  return (
    <Group justify="space-between" mt="sm">
      <Text size="sm" c="dimmed">
        {culture.count(Math.min(skip + 1, count))}–{culture.count(Math.min(skip + PAGE_SIZE, count))} of{' '}
        {culture.count(count)}
      </Text>
      <Pagination
        size="sm"
        total={Math.ceil(count / PAGE_SIZE)}
        value={skip / PAGE_SIZE + 1}
        onChange={(page) => onChange((page - 1) * PAGE_SIZE)}
        getControlProps={(control) => ({ 'aria-label': CONTROLS[control] })}
      />
    </Group>
  );
}

interface LongTableProps<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
}

/** For items that are all at hand, but may be too many to draw. */
export function LongTable<Item>({ items, ...table }: LongTableProps<Item>): ReactNode {
  const [wanted, setSkip] = useState(0);
  const skip = wanted < items.length ? wanted : 0;
  return (
    <div>
      <DataTable {...table} items={items.slice(skip, skip + PAGE_SIZE)} />
      <Pager count={items.length} skip={skip} onChange={setSkip} />
    </div>
  );
}
