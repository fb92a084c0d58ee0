import type { ReactNode } from 'react';
import { useUsualCurrency } from '../session/usual-currency';
import { DialogButton } from '../ui/dialog-button';
import { Page } from '../ui/page';
import { type PageTab, PageTabs } from '../ui/page-tabs';
import { BalanceFileDialog } from './balance-file-dialog';
import { BalanceList } from './balance-list';
import { FileList } from './file-list';
import { useBalanceTotals } from './ledger-totals';
import { OpenJobs } from './open-jobs';
import { PrenotesDialog } from './prenotes-dialog';

const TABS: readonly PageTab[] = [
  { name: 'balances', label: 'Balances', content: <BalanceList /> },
  { name: 'open', label: 'Open by job', content: <OpenJobs /> },
  { name: 'files', label: 'Bank files', content: <FileList /> },
];

export function PaymentsPage(): ReactNode {
  const totals = useBalanceTotals(null).data?.items ?? [];
  const paysDollars = useUsualCurrency() === 'USD' || totals.some(({ currency }) => currency === 'USD');
  return (
    <Page
      title="Payments"
      subtitle="Net pay is due once its job is released. It is open until a bank file or a recorded payment pays it."
      actions={
        <>
          {paysDollars && (
            <DialogButton variant="default" dialog={(close) => <PrenotesDialog onClose={close} />}>
              Prenotes…
            </DialogButton>
          )}
          <DialogButton variant="default" dialog={(close) => <BalanceFileDialog onClose={close} />}>
            Pay all that is open…
          </DialogButton>
        </>
      }
    >
      <PageTabs page="payments" tabs={TABS} />
    </Page>
  );
}
