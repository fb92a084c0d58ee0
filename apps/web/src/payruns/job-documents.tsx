import { Group, NativeSelect, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { type DocumentFormat, limits, payDocuments, type PayrunJob } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { counted } from '../format/words';
import { isImported, standingPaymentsOf } from '../payments/job-ledger';
import { BankFileButton, IMPORTED } from '../payments/job-payments';
import { useEntryTotals } from '../payments/ledger-totals';
import { FormatButtons } from '../reports/format-buttons';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { PageLink } from '../ui/page-link';
import { isReleased, isVoid } from './job-status';

const TABLE_FORMATS: readonly DocumentFormat[] = ['xlsx', 'csv', 'pdf'];

function DocumentCard({ title, text, children }: { title: string; text: string; children?: ReactNode }): ReactNode {
  return (
    <Paper p="md" component="section" aria-label={title}>
      <Stack gap={4} h="100%">
        <Text fw={600}>{title}</Text>
        <Text size="sm" c="dimmed" flex={1} mb="xs">
          {text}
        </Text>
        <Group gap="xs">{children}</Group>
      </Stack>
    </Paper>
  );
}

function BankFileCard({ job }: { job: PayrunJob }): ReactNode {
  const totals = useEntryTotals(job.id, { enabled: isReleased(job) });
  const entries = totals.data?.items ?? [];
  if (isImported(entries)) return <DocumentCard title="Bank file" text={IMPORTED} />;
  const fileCount = standingPaymentsOf(entries).filter(({ fileId }) => fileId !== null).length;
  return (
    <DocumentCard
      title="Bank file"
      text={isReleased(job) ? 'The transfers of the net pay that is open.' : 'Only a released legal job has one.'}
    >
      <BankFileButton variant="default" disabled={!isReleased(job) || totals.isPending} payrunJobId={job.id} />
      {fileCount > 0 && (
        <Text size="sm">
          <PageLink page={`payruns/${job.id}/payments`}>{counted(fileCount, 'file')} made already</PageLink>
        </Text>
      )}
    </DocumentCard>
  );
}

export function ReversalCard({ payrunJobId }: { payrunJobId: number }): ReactNode {
  const { client } = useSession();
  const ids = { tenantId: useWorkspace().tenantId, payrunJobId };
  return (
    <DocumentCard
      title="Reversing journal"
      text="The ledger journal with its sides swapped. Post it if the job’s journal has been posted."
    >
      <FormatButtons
        formats={TABLE_FORMATS}
        download={(format) =>
          client.download(payDocuments.ledgerJournal, ids, { query: { format, table: 'Reversal' } })
        }
      />
    </DocumentCard>
  );
}

export function JobDocuments({ job }: { job: PayrunJob }): ReactNode {
  const { client } = useSession();
  const culture = useCulture();
  const ids = { tenantId: useWorkspace().tenantId, payrunJobId: job.id };
  const [skip, setSkip] = useState(0);

  const top = limits.printedPayslips;
  const parts = Array.from({ length: Math.ceil(job.totalEmployeeCount / top) }, (_, index) => ({
    value: String(index * top),
    label: `PDF of ${culture.count(index * top + 1)} to ${culture.count(Math.min((index + 1) * top, job.totalEmployeeCount))}`,
  }));
  const tableButtons = (
    operation: typeof payDocuments.register | typeof payDocuments.ledgerJournal | typeof payDocuments.cumulativeJournal,
  ): ReactNode => (
    <FormatButtons
      formats={TABLE_FORMATS}
      download={(format) => client.download(operation, ids, { query: { format } })}
    />
  );
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }}>
      <DocumentCard title="Payslips" text="One for each employee, in their language.">
        {parts.length > 1 && (
          <NativeSelect
            aria-label="Which payslips"
            data={parts}
            value={String(skip)}
            onChange={({ target }) => setSkip(Number(target.value))}
          />
        )}
        <FormatButtons
          formats={['pdf', 'xlsx']}
          download={(format) =>
            client.download(payDocuments.payslips, ids, { query: { format, ...(format === 'pdf' && { skip, top }) } })
          }
        />
      </DocumentCard>
      {isVoid(job) ? <ReversalCard payrunJobId={job.id} /> : <BankFileCard job={job} />}
      <DocumentCard title="Ledger journal" text="Debits and credits by account and cost centre.">
        {tableButtons(payDocuments.ledgerJournal)}
      </DocumentCard>
      <DocumentCard title="Register" text="A row for each employee, and a total for each currency.">
        {tableButtons(payDocuments.register)}
      </DocumentCard>
      <DocumentCard title="Cumulative journal" text="Each wage type by period, from the start of the year to this job.">
        {tableButtons(payDocuments.cumulativeJournal)}
      </DocumentCard>
    </SimpleGrid>
  );
}
