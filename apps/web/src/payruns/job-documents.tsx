import { Group, NativeSelect, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { type DocumentFormat, limits, payDocuments, type PayrunJob } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { IconDownload } from '../icons';
import { FormatButtons } from '../reports/format-buttons';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { DialogButton } from '../ui/dialog-button';
import { BankFileDialog } from './bank-file-dialog';

const TABLE_FORMATS: readonly DocumentFormat[] = ['xlsx', 'csv', 'pdf'];

function DocumentCard({ title, text, children }: { title: string; text: string; children: ReactNode }): ReactNode {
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

export function JobDocuments({ job }: { job: PayrunJob }): ReactNode {
  const { client } = useSession();
  const culture = useCulture();
  const ids = { tenantId: useWorkspace().tenantId, payrunJobId: job.id };
  const [skip, setSkip] = useState(0);
  const isReleased = job.forecast === null && ['Release', 'Process', 'Complete'].includes(job.jobStatus);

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
      <DocumentCard
        title="Bank file"
        text={isReleased ? 'The transfers of the net pay.' : 'Only a released legal job has one.'}
      >
        <DialogButton
          variant="default"
          disabled={!isReleased}
          leftSection={<IconDownload size={16} />}
          dialog={(close) => <BankFileDialog payrunJobId={job.id} onClose={close} />}
        >
          Bank file…
        </DialogButton>
      </DocumentCard>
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
