import { Checkbox, Text } from '@mantine/core';
import { divisions, payments } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { ErrorAlert } from '../ui/error-alert';
import { FormatFields, TransferFields, useFileForm } from './file-choices';
import { FileDialog } from './file-dialog';
import { useOwedTotals } from './ledger-totals';
import { describeOpenTotals } from './payment-words';

/** One file for all that the payroll's division owes, from any job. */
export function BalanceFileDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId, payroll } = usePayroll();
  const { divisionId } = payroll;
  const culture = useCulture();
  const division = useCall(divisions.get, { tenantId, divisionId }).data;
  const owed = useOwedTotals(`divisionId eq ${divisionId}`);
  const form = useFileForm(owed.data?.items.map(({ currency }) => currency) ?? []);
  const [isConfirmed, setIsConfirmed] = useState(false);
  const open = owed.data?.items.filter(({ currency }) => currency === form.choices.currency) ?? [];
  return (
    <FileDialog
      title="Make a file for all that is open"
      isDisabled={!isConfirmed || open.length === 0}
      download={() => client.download(payments.makeFile, { tenantId }, { body: { ...form.choices, divisionId } })}
      onClose={onClose}
    >
      <ErrorAlert error={owed.error} />
      <FormatFields {...form} />
      {owed.isSuccess && (
        <Text size="sm" role="status">
          {open.length > 0 ? (
            <>
              The file pays up to <b>{describeOpenTotals(open, culture)}</b> of the division {division?.name}, from all
              jobs. It takes off what they were overpaid. Its transfers count as paid as soon as it is made.
            </>
          ) : (
            `The division ${division?.name ?? ''} has nothing open that this format can pay.`
          )}
        </Text>
      )}
      <TransferFields {...form} />
      <Checkbox
        label="I have recorded every payment that was made in another way, so that nobody is paid twice"
        checked={isConfirmed}
        onChange={({ target }) => setIsConfirmed(target.checked)}
      />
    </FileDialog>
  );
}
