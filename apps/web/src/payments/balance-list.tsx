import { Checkbox, Group, Stack, Text } from '@mantine/core';
import { type Balance, divisions, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { allOf, searchFilter } from '../api/filters';
import { useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { PageLink } from '../ui/page-link';
import { PagedList } from '../ui/paged-list';
import { SearchField, useSearch } from '../ui/search-field';
import { useUrlParameters } from '../ui/url-parameters';
import { BalanceCards } from './balance-cards';
import { Aside } from './entry-list';
import { useBalanceTotals } from './ledger-totals';

export function BalanceList(): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const search = useSearch();
  const [parameters, change] = useUrlParameters();
  const onlyOpen = parameters.has('open');
  const filter = allOf(onlyOpen && 'open ne 0', search && searchFilter(['employeeName', 'employeeIdentifier'], search));
  const totals = useBalanceTotals(filter);
  const known = useList(divisions.list, { tenantId }).data ?? [];

  const columns: Column<Balance>[] = [
    {
      title: 'Employee',
      sortsBy: 'employeeIdentifier',
      cell: ({ employeeId, employeeName, employeeIdentifier, divisionId }) => (
        <>
          <PageLink page={`payments/employees/${employeeId}`}>{employeeName || employeeIdentifier}</PageLink>
          <Aside>
            {[employeeIdentifier, known.length > 1 && known.find(({ id }) => id === divisionId)?.name]
              .filter(Boolean)
              .join(' · ')}
          </Aside>
        </>
      ),
    },
    {
      title: 'Open',
      sortsBy: 'open',
      isNumber: true,
      cell: ({ open, currency }) => (
        <>
          <Text inherit fw={open.isZero() ? undefined : 650}>
            {culture.money(open, currency)}
          </Text>
          {open.isNegative() && <Aside>Owed by the employee</Aside>}
        </>
      ),
    },
    { title: 'Due', sortsBy: 'due', isNumber: true, cell: ({ due, currency }) => culture.money(due, currency) },
    { title: 'Paid', sortsBy: 'paid', isNumber: true, cell: ({ paid, currency }) => culture.money(paid, currency) },
  ];
  return (
    <Stack>
      <Group>
        <SearchField label="Search by name or identifier" />
        <Checkbox
          label="Only open"
          checked={onlyOpen}
          onChange={({ target }) => change({ open: target.checked ? 'yes' : null, page: null })}
        />
      </Group>
      <Loaded query={totals}>{({ items }) => <BalanceCards totals={items} />}</Loaded>
      <PagedList
        label="Balances"
        operation={payments.listBalances}
        ids={{ tenantId }}
        query={{ filter }}
        orderBy="employeeIdentifier"
        columns={columns}
        empty={
          filter ? (
            <Empty title={search ? 'No employee matches' : 'Nothing is open'} />
          ) : (
            <Empty title="Nothing has been due yet">A job enters its net pay here when it is released.</Empty>
          )
        }
      />
    </Stack>
  );
}
