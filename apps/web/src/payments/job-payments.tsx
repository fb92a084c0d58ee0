import { Alert, type ButtonProps, Group, Stack, Text } from '@mantine/core';
import type { PayrunJob } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { quoted } from '../api/filters';
import { useCulture } from '../format/culture-context';
import { IconDownload } from '../icons';
import { isReleased } from '../payruns/job-status';
import { DialogButton } from '../ui/dialog-button';
import { Loaded } from '../ui/loaded';
import { Section } from '../ui/page';
import { PageLink } from '../ui/page-link';
import { BalanceCards } from './balance-cards';
import { FileList } from './file-list';
import { JobFileDialog } from './job-file-dialog';
import { balancesOf, isImported } from './job-ledger';
import { type EntryTotal, useEntryTotals, useOwedTotals } from './ledger-totals';
import { OpenAmounts } from './open-amounts';
import { describeOpenTotals } from './payment-words';
import { JobPaymentDialog } from './record-dialogs';

export const IMPORTED = 'This job was imported as paid by another system, so it has no bank file.';

export function BankFileButton({ payrunJobId, ...button }: ButtonProps & { payrunJobId: number }): ReactNode {
  return (
    <DialogButton
      {...button}
      leftSection={<IconDownload size={16} />}
      dialog={(close) => <JobFileDialog payrunJobId={payrunJobId} onClose={close} />}
    >
      Bank file…
    </DialogButton>
  );
}

/** One line for the head of a released job's page. */
export function OpenPayLine({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const culture = useCulture();
  const owed = useOwedTotals(`payrunJobId eq ${payrunJobId}`).data?.items;
  if (!owed?.length) return null;
  return (
    <Text size="sm">
      Still to be paid:{' '}
      <PageLink page={`payruns/${payrunJobId}/payments`}>{describeOpenTotals(owed, culture)}</PageLink>
    </Text>
  );
}

/** A file for all that was open belongs to no job, and is found by its entries. */
function filesFilter(payrunJobId: number, totals: readonly EntryTotal[]): string {
  const fileIds = new Set(totals.flatMap(({ fileId }) => (fileId === null ? [] : quoted(fileId))));
  return `payrunJobId eq ${payrunJobId}${fileIds.size > 0 ? ` or fileId in (${[...fileIds].join()})` : ''}`;
}

function PayButtons({ job }: { job: PayrunJob }): ReactNode {
  return (
    <Group gap="xs">
      <BankFileButton payrunJobId={job.id} />
      <DialogButton
        variant="default"
        dialog={(close) => <JobPaymentDialog payrunJobId={job.id} jobName={job.name} onClose={close} />}
      >
        Record as paid in another way…
      </DialogButton>
    </Group>
  );
}

/** What the ledger holds of one job. `job` is null if it has been deleted. */
export function JobPayments({ payrunJobId, job }: { payrunJobId: number; job: PayrunJob | null }): ReactNode {
  return (
    <Loaded query={useEntryTotals(payrunJobId)} keepsData>
      {({ items: totals }) => (
        <Stack gap="lg">
          <BalanceCards totals={balancesOf(totals)} />
          {isImported(totals) ? <Alert>{IMPORTED}</Alert> : job && isReleased(job) && <PayButtons job={job} />}
          <Section title="Bank files">
            <FileList filter={filesFilter(payrunJobId, totals)} />
          </Section>
          <Section title="Open amounts">
            <OpenAmounts payrunJobId={payrunJobId} />
          </Section>
        </Stack>
      )}
    </Loaded>
  );
}
