import { Badge, Text } from '@mantine/core';
import { type LedgerEntry, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useList, usePage } from '../api/queries';
import { useEmployeeNames } from '../employees/use-employee-names';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import { type Column, DataTable } from '../ui/data-table';
import { DialogButton, inRow } from '../ui/dialog-button';
import { Loaded } from '../ui/loaded';
import { PAGE_SIZE, Pager, usePaging } from '../ui/pager';
import { ReturnDialog } from './return-dialog';

interface EntryListProps {
  readonly label: string;
  readonly filter: string | null;
  readonly orderBy: string;
  readonly columnsFor: (employeeName: (entry: LedgerEntry) => string) => readonly Column<LedgerEntry>[];
  readonly empty: ReactNode;
}

export function Aside({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text size="xs" c="dimmed">
      {children}
    </Text>
  );
}

/** Entries of the ledger, in which each payment that stands can be marked as returned. */
export function EntryList({ label, filter, orderBy, columnsFor, empty }: EntryListProps): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const paging = usePaging();
  const query = { filter, orderBy, skip: paging.skip, top: PAGE_SIZE };
  const page = usePage(payments.listEntries, { tenantId }, query, { keepsLast: true });
  const entries = page.data?.items ?? [];
  const employeeName = useEmployeeNames(entries);
  const paymentIds = entries.filter(({ kind }) => kind === 'Payment').map(({ id }) => id);
  const returns = useList(payments.listEntries, { tenantId }, `returnedEntryId in (${paymentIds.join()})`, {
    enabled: paymentIds.length > 0,
  }).data;

  function renderState(entry: LedgerEntry): ReactNode {
    if (entry.kind !== 'Payment' || entry.method === 'Elsewhere' || !returns) return null;
    if (returns.some(({ returnedEntryId }) => returnedEntryId === entry.id))
      return (
        <Badge color="orange" miw="max-content">
          Taken back
        </Badge>
      );
    return (
      <DialogButton
        {...inRow}
        aria-label={`Mark ${culture.money(entry.amount.abs(), entry.currency)} of ${entry.employeeIdentifier} as returned`}
        dialog={(close) => <ReturnDialog payment={entry} employeeName={employeeName(entry)} onClose={close} />}
      >
        Returned…
      </DialogButton>
    );
  }
  return (
    <Loaded query={page}>
      {({ count }) =>
        count === 0 ? (
          empty
        ) : (
          <div aria-busy={page.isPlaceholderData} style={{ opacity: page.isPlaceholderData ? 0.6 : 1 }}>
            <DataTable
              label={label}
              columns={[...columnsFor(employeeName), { title: '', cell: renderState }]}
              items={entries}
            />
            <Pager count={count} {...paging} />
          </div>
        )
      }
    </Loaded>
  );
}
