import type { Page } from '@wagewright/client';
import type { ListOperation, PathIds } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { type PageQuery, type ReadOptions, usePage } from '../api/queries';
import { type Column, DataTable } from './data-table';
import { Loaded } from './loaded';
import { PAGE_SIZE, Pager, usePaging } from './pager';
import { useUrlParameters } from './url-parameters';

interface PagedListProps<Path extends string, Item, Narrowing> extends Pick<ReadOptions<Page<Item>>, 'repeatsAfterMs'> {
  readonly label: string;
  readonly operation: ListOperation<Path, Item, Narrowing>;
  readonly ids: PathIds<Path>;
  readonly query?: PageQuery<Narrowing>;
  readonly orderBy?: string;
  readonly columns: readonly Column<Item>[];
  readonly empty: ReactNode;
  /** Where a page has two lists, the second keeps its place under another name. */
  readonly pageParameter?: string;
}

/** A list of any length: the server filters, sorts and pages it. */
export function PagedList<Path extends string, Item, Narrowing>(
  props: PagedListProps<Path, Item, Narrowing>,
): ReactNode {
  const {
    label,
    operation,
    ids,
    query,
    orderBy = 'id',
    columns,
    empty,
    pageParameter = 'page',
    repeatsAfterMs,
  } = props;
  const [parameters, change] = useUrlParameters();
  const paging = usePaging(pageParameter);
  const chosen = parameters.get('order') ?? '';
  const order = columns.some(({ sortsBy }) => sortsBy === chosen.replace(/ desc$/, '')) ? chosen : orderBy;
  const fullQuery = { ...(query as object), orderBy: order, skip: paging.skip, top: PAGE_SIZE } as PageQuery<Narrowing>;
  const page = usePage(operation, ids, fullQuery, { keepsLast: true, repeatsAfterMs });
  const sorting = { order, onChange: (next: string) => change({ order: next, [pageParameter]: null }) };
  return (
    <Loaded query={page}>
      {({ count, items }) =>
        count === 0 ? (
          empty
        ) : (
          <div aria-busy={page.isPlaceholderData} style={{ opacity: page.isPlaceholderData ? 0.6 : 1 }}>
            <DataTable label={label} columns={columns} items={items} sorting={sorting} />
            <Pager count={count} {...paging} />
          </div>
        )
      }
    </Loaded>
  );
}
