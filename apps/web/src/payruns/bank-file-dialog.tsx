import { NativeSelect, Text, TextInput } from '@mantine/core';
import { ApiError, type BankFormat, payDocuments } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { saveDownload } from '../api/downloads';
import { EmployeesSelect } from '../employees/employee-select';
import { DateField } from '../inputs/date-field';
import { useSession } from '../session/session';
import { useWorkspace } from '../session/workspace';
import { ActionDialog } from '../ui/action-dialog';

const FORMATS = [
  { value: 'sepa', label: 'SEPA, for those paid in euros' },
  { value: 'nacha', label: 'NACHA, for those paid in US dollars' },
];

function describeCauses(error: Error): string {
  const problems = error instanceof ApiError ? error.problems : [];
  return problems.map(({ message }) => message).join('\n') || error.message;
}

export function BankFileDialog({ payrunJobId, onClose }: { payrunJobId: number; onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { tenantId } = useWorkspace();
  const [format, setFormat] = useState<BankFormat>('sepa');
  const [executionDate, setExecutionDate] = useState<Instant | null>(null);
  const [leaveOut, setLeaveOut] = useState<string[]>([]);
  const [replaces, setReplaces] = useState('');
  const body = { format, executionDate, leaveOut, replaces };
  return (
    <ActionDialog
      title="Bank file"
      action="Download"
      describeError={describeCauses}
      run={() => client.download(payDocuments.bankFile, { tenantId, payrunJobId }, { body }).then(saveDownload)}
      onClose={onClose}
    >
      <Text size="sm">A file is made once. Asking again gives the same file, so send it to the bank only once.</Text>
      <NativeSelect
        label="Format"
        data={FORMATS}
        value={format}
        onChange={({ target }) => setFormat(target.value as BankFormat)}
      />
      <DateField
        label="Pay on"
        description="By default the next weekday, but not before the period’s last day."
        value={executionDate}
        onChange={setExecutionDate}
      />
      <EmployeesSelect
        label="Leave out"
        description="Employees whom you pay in another way."
        value={leaveOut}
        onChange={setLeaveOut}
      />
      <TextInput
        label="In place of the file"
        description="Only if the bank has rejected a file: its name, without the ending."
        autoComplete="off"
        value={replaces}
        onChange={({ target }) => setReplaces(target.value)}
      />
    </ActionDialog>
  );
}
