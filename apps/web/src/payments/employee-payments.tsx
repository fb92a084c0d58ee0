import { Group, Stack } from '@mantine/core';
import { type LedgerEntry, payments } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { useList, usePage } from '../api/queries';
import { useEmployeeNames } from '../employees/use-employee-names';
import { useCulture } from '../format/culture-context';
import { useWorkspace } from '../session/workspace';
import type { Column } from '../ui/data-table';
import { DialogButton } from '../ui/dialog-button';
import { Empty } from '../ui/empty';
import { Loaded } from '../ui/loaded';
import { Page } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { BalanceCards } from './balance-cards';
import { Aside, EntryList } from './entry-list';
import { JobLink } from './job-link';
import { useBalanceTotals } from './ledger-totals';
import { describeEntry } from './payment-words';
import { EmployeePaymentDialog } from './record-dialogs';

/** What is moved between jobs comes in pairs, which would only bury the entries that matter. */
const CHANGES_BALANCE = "kind ne 'CarriedOver'";

const NO_ENTRIES = <Empty title="Nothing has been due yet">A job enters its net pay here when it is released.</Empty>;

export function EmployeePayments({
  employeeId,
  employeeName,
}: {
  employeeId: number;
  employeeName: string;
}): ReactNode {
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const filter = `employeeId eq ${employeeId}`;
  const totals = useBalanceTotals(filter);
  const open = useList(payments.listOpenAmounts, { tenantId }, filter).data ?? [];
  const columns: Column<LedgerEntry>[] = [
    {
      title: 'What happened',
      cell: (entry) => (
        <div className="wide-cell">
          {describeEntry(entry)}
          <Aside>
            {[
              entry.kind !== 'Reversal' && entry.payDay && `Pay day ${culture.day(entry.payDay)}`,
              entry.account,
              entry.note,
            ]
              .filter(Boolean)
              .join(' · ')}
          </Aside>
        </div>
      ),
    },
    {
      title: 'Amount',
      isNumber: true,
      cell: ({ amount, currency }) => `${amount.sign > 0 ? '+' : ''}${culture.money(amount, currency)}`,
    },
    { title: 'Job', cell: ({ payrunJobId }) => <JobLink payrunJobId={payrunJobId} /> },
    {
      title: 'Entered',
      cell: ({ created, createdBy }) => (
        <div className="unbroken">
          {culture.moment(created)}
          <Aside>{createdBy}</Aside>
        </div>
      ),
    },
  ];
  const renderButton = (isRepayment: boolean): ReactNode => (
    <DialogButton
      variant="default"
      disabled={!open.some(({ amount }) => amount.isNegative() === isRepayment)}
      dialog={(close) => <EmployeePaymentDialog {...{ employeeId, employeeName, isRepayment }} onClose={close} />}
    >
      Record a {isRepayment ? 'repayment' : 'payment'}…
    </DialogButton>
  );
  return (
    <Stack>
      <Loaded query={totals}>{({ items }) => <BalanceCards totals={items} />}</Loaded>
      <Group gap="xs">
        {renderButton(false)}
        {renderButton(true)}
      </Group>
      <EntryList
        label="Entries"
        filter={`${filter} and ${CHANGES_BALANCE}`}
        orderBy="id desc"
        columnsFor={() => columns}
        empty={NO_ENTRIES}
      />
    </Stack>
  );
}

/** It needs only the ledger, so it also serves an employee who has been deleted. */
export function EmployeePaymentsPage(): ReactNode {
  const { tenantId, link } = useWorkspace();
  const employeeId = Number(useParams()['employeeId']) || 0;
  const latest = usePage(
    payments.listEntries,
    { tenantId },
    { filter: `employeeId eq ${employeeId}`, orderBy: 'id desc', top: 1 },
  );
  const nameOf = useEmployeeNames(latest.data?.items ?? []);
  return (
    <Loaded query={latest}>
      {({ items: [entry] }) =>
        entry ? (
          <Page
            title={`Payments to ${nameOf(entry)}`}
            subtitle={<PageLink page={`employees/${employeeId}`}>{entry.employeeIdentifier}</PageLink>}
            back={{ to: link('payments'), label: 'Payments' }}
          >
            <EmployeePayments key={employeeId} employeeId={employeeId} employeeName={nameOf(entry)} />
          </Page>
        ) : (
          NO_ENTRIES
        )
      }
    </Loaded>
  );
}
