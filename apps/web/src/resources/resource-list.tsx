import { Badge, Button, Group, Stack } from '@mantine/core';
import type { CommonFields, Resource } from '@wagewright/contracts';
import { Decimal, Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';

import { searchFilter } from '../api/filters';
import type { Culture } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { inWords } from '../format/words';
import { IconPlus } from '../icons';
import { mayCall, useSession } from '../session/session';
import type { Column } from '../ui/data-table';
import { inRow } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { PagedList } from '../ui/paged-list';
import { SearchField, useSearch } from '../ui/search-field';
import { DeleteDialog } from './delete-dialog';
import { listProperties, type Properties, type Property, type PropertyHints, textOfProperty } from './properties';
import { ResourceDialog } from './resource-dialog';

interface ResourceListProps<Item extends CommonFields> {
  readonly resource: Resource<Item>;
  readonly ids: object;
  /** The names of properties, or columns of one's own. */
  readonly columns: readonly ((keyof Item & string) | Column<Item>)[];
  readonly hints?: PropertyHints;
  readonly defaults?: Partial<Item>;
  readonly filter?: string | null;
  readonly orderBy?: string;
  /** The text fields that the search looks in. */
  readonly searchIn?: readonly (keyof Item & string)[];
  readonly isReadOnly?: boolean;
  readonly takesWithIt?: string;
  readonly pageParameter?: string;
  readonly toolbar?: ReactNode;
  /** In place of the usual one. */
  readonly addButton?: ReactNode;
  readonly actions?: (item: Item) => ReactNode;
  /** What the list is for, shown while it is empty. */
  readonly purpose?: string;
  readonly emptyTitle?: string;
}

function renderCell(
  value: unknown,
  { name, info, options }: Pick<Property, 'name'> & Partial<Property>,
  culture: Culture,
): ReactNode {
  if (name === 'status') return <Badge color={value === 'Active' ? 'teal' : 'gray'}>{textOfProperty(value)}</Badge>;
  if (value instanceof Instant) return culture.moment(value);
  if (value instanceof Decimal) return culture.numbers.write(value);
  if (info?.members && typeof value === 'string') return inWords(value);
  return options?.find((option) => option.value === value)?.label ?? textOfProperty(value);
}

/** Lists, adds, edits and deletes the objects of one resource, as far as the user may. */
export function ResourceList<Item extends CommonFields>(props: ResourceListProps<Item>): ReactNode {
  const { resource, ids, hints = {}, defaults, filter, orderBy, searchIn, isReadOnly = false, actions } = props;
  const session = useSession();
  const culture = useCulture();
  const typed = useSearch();
  const search = searchIn ? typed : '';
  const [edited, setEdited] = useState<Partial<Item> | null>(null);
  const [deleted, setDeleted] = useState<Item | null>(null);

  const properties = listProperties(resource, hints);
  const itemName = (item: Item): string =>
    textOfProperty(
      ['name', 'identifier', 'regulationName', 'key', 'id'].map((name) => (item as Properties)[name]).find(Boolean),
    );
  const buildColumn = (name: keyof Item & string): Column<Item> => {
    const property = properties.find((candidate) => candidate.name === name);
    return {
      title: property?.label ?? inWords(name),
      sortsBy: property?.info.kind === 'json' || property?.options ? undefined : name,
      cell: (item) => renderCell(item[name], property ?? { name }, culture),
    };
  };
  const renderButtons = (item: Item): ReactNode => (
    <Group gap={4} justify="flex-end" wrap="nowrap">
      {actions?.(item)}
      {!isReadOnly && mayCall(session, resource.update) && (
        <Button {...inRow} aria-label={`Edit ${itemName(item)}`} onClick={() => setEdited(item)}>
          Edit
        </Button>
      )}
      {!isReadOnly && mayCall(session, resource.remove) && (
        <Button {...inRow} color="red" aria-label={`Delete ${itemName(item)}`} onClick={() => setDeleted(item)}>
          Delete
        </Button>
      )}
    </Group>
  );
  const columns = props.columns.map((column) => (typeof column === 'string' ? buildColumn(column) : column));
  const conditions = [filter, search && searchFilter(searchIn ?? [], search)].filter(Boolean);

  return (
    <Stack gap="sm">
      <Group justify="space-between" preventGrowOverflow={false}>
        <Group>
          {searchIn && <SearchField label={`Search ${resource.label}s`} />}
          {props.toolbar}
        </Group>
        {props.addButton}
        {!props.addButton && !isReadOnly && mayCall(session, resource.create) && (
          <Button leftSection={<IconPlus size={16} />} onClick={() => setEdited(defaults ?? {})}>
            New {resource.label}
          </Button>
        )}
      </Group>
      <PagedList
        label={`${inWords(resource.label)}s`}
        operation={resource.list}
        ids={ids}
        query={{ filter: conditions.map((condition) => `(${condition})`).join(' and ') || null }}
        orderBy={orderBy}
        pageParameter={props.pageParameter}
        columns={[...columns, { title: '', cell: renderButtons }]}
        empty={
          <Empty title={search ? `No ${resource.label} matches` : (props.emptyTitle ?? `No ${resource.label}s yet`)}>
            {props.purpose}
          </Empty>
        }
      />
      {edited && (
        <ResourceDialog resource={resource} ids={ids} item={edited} hints={hints} onClose={() => setEdited(null)} />
      )}
      {deleted && (
        <DeleteDialog
          resource={resource}
          ids={ids}
          id={deleted.id}
          name={itemName(deleted)}
          takesWithIt={props.takesWithIt}
          onClose={() => setDeleted(null)}
        />
      )}
    </Stack>
  );
}
