import { Paper, Table, UnstyledButton, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';

export interface Column<Item> {
  /** An empty one marks the buttons of a row. */
  readonly title: string;
  readonly cell: (item: Item) => ReactNode;
  readonly isNumber?: boolean;
  /** The field that a click on its title sorts by. */
  readonly sortsBy?: string;
}

interface Sorting {
  /** Such as `lastName desc`. */
  readonly order: string;
  readonly onChange: (order: string) => void;
}

function Heading<Item>({ column, sorting }: { column: Column<Item>; sorting?: Sorting }): ReactNode {
  const { title, isNumber, sortsBy } = column;
  const className = isNumber ? 'number' : undefined;
  if (!sortsBy || !sorting)
    return <Table.Th className={className}>{title || <VisuallyHidden>Actions</VisuallyHidden>}</Table.Th>;
  const [isUp, isDown] = [sorting.order === sortsBy, sorting.order === `${sortsBy} desc`];
  return (
    <Table.Th className={className} aria-sort={isUp ? 'ascending' : isDown ? 'descending' : 'none'}>
      <UnstyledButton fz="inherit" fw="inherit" onClick={() => sorting.onChange(isUp ? `${sortsBy} desc` : sortsBy)}>
        {title}
        <span aria-hidden>{(isUp && ' ↑') || (isDown && ' ↓')}</span>
      </UnstyledButton>
    </Table.Th>
  );
}

interface DataTableProps<Item> {
  readonly label: string;
  readonly columns: readonly Column<Item>[];
  readonly items: readonly Item[];
  readonly sorting?: Sorting;
}

function rowKey(item: unknown, index: number): string {
  const { id } = item as { id?: number };
  return id ? `id ${id}` : `row ${index}`;
}

export function DataTable<Item>({ label, columns, items, sorting }: DataTableProps<Item>): ReactNode {
  return (
    <Paper pos="relative" style={{ overflowX: 'auto' }}>
      <Table aria-label={label} highlightOnHover horizontalSpacing="sm">
        <Table.Thead>
          <Table.Tr>
            {columns.map((column, index) => (
              <Heading key={index} column={column} sorting={sorting} />
            ))}
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {items.map((item, row) => (
            <Table.Tr key={rowKey(item, row)}>
              {columns.map(({ title, cell, isNumber }, index) => (
                <Table.Td key={index} className={isNumber || !title ? 'number' : undefined}>
                  {cell(item)}
                </Table.Td>
              ))}
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Paper>
  );
}
