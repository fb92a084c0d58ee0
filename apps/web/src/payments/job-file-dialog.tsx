import { Alert, Checkbox, Radio, Stack, Text } from '@mantine/core';
import { payDocuments, payments } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useList } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { FormatFields, TransferFields, useFileForm } from './file-choices';
import { FileDialog } from './file-dialog';
import { useEntryTotals, useOwedTotals } from './ledger-totals';
import { describeFile, describeOpenTotals } from './payment-words';

export function JobFileDialog({ payrunJobId, onClose }: { payrunJobId: number; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  const culture = useCulture();
  const ofJob = `payrunJobId eq ${payrunJobId}`;
  const owed = useOwedTotals(ofJob);
  const entries = useEntryTotals(payrunJobId);
  const files = useList(payments.listFiles, { tenantId }, `${ofJob} and isNeverSent eq false`);
  const isKnown = owed.isSuccess && entries.isSuccess && files.isSuccess;
  const totals = [...(owed.data?.items ?? []), ...(entries.data?.items ?? [])];
  const form = useFileForm([...new Set(totals.map(({ currency }) => currency))]);
  const { format, currency } = form.choices;
  const [replacedId, setReplacedId] = useState('');
  const [confirmedId, setConfirmedId] = useState('');

  const kept = files.data?.filter((file) => file.format === format && file.currency === currency) ?? [];
  const replaced = kept.find(({ fileId }) => fileId === replacedId);
  const open = owed.data?.items.filter((total) => total.currency === currency) ?? [];
  const body = { ...form.choices, replaces: replaced?.fileId, further: kept.length > 0 && !replaced };
  return (
    <FileDialog
      title="Make a bank file"
      isDisabled={!isKnown || (replaced !== undefined && confirmedId !== replaced.fileId)}
      download={() => client.download(payDocuments.bankFile, { tenantId, payrunJobId }, { body })}
      onClose={onClose}
    >
      <ErrorAlert error={owed.error ?? entries.error ?? files.error} />
      <FormatFields {...form} />
      {isKnown && (
        <Text size="sm" role="status">
          {open.length > 0 ? (
            <>
              The job has <b>{describeOpenTotals(open, culture)}</b> open.
            </>
          ) : (
            <b>The job has nothing open{currency && ` in ${currency}`}.</b>
          )}{' '}
          The file also pays what came back earlier, and takes off what was overpaid. Its transfers count as paid as
          soon as it is made.
        </Text>
      )}
      {kept.length > 0 && (
        <Alert color="yellow">
          <Radio.Group
            label="This job has a bank file already. What is the new one for?"
            value={replaced?.fileId ?? ''}
            onChange={setReplacedId}
          >
            <Stack gap="xs" mt="xs">
              <Radio value="" label="A further file, for what is still open" />
              {kept.map((file) => (
                <Radio
                  key={file.id}
                  value={file.fileId}
                  label={`In place of ${file.fileId}`}
                  description={describeFile(file, culture)}
                />
              ))}
            </Stack>
          </Radio.Group>
          {replaced && (
            <Checkbox
              mt="md"
              label={`The bank has not executed ${replaced.fileId} and never will. If it does, ${culture.money(replaced.total, replaced.currency)} is paid twice.`}
              checked={confirmedId === replaced.fileId}
              onChange={({ target }) => setConfirmedId(target.checked ? replaced.fileId : '')}
            />
          )}
        </Alert>
      )}
      <TransferFields {...form} />
    </FileDialog>
  );
}
