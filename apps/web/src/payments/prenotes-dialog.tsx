import { Text } from '@mantine/core';
import { payments } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { EmployeesSelect } from '../employees/employee-select';
import { DateField } from '../inputs/date-field';
import { useSession } from '../session/session';
import { usePayroll } from '../session/workspace';
import { FileDialog } from './file-dialog';

export function PrenotesDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { client } = useSession();
  const { ids, user } = usePayroll();
  const [employeeIdentifiers, setEmployeeIdentifiers] = useState<string[]>([]);
  const [executionDate, setExecutionDate] = useState<Instant | null>(null);
  const body = { userIdentifier: user.identifier, employeeIdentifiers, executionDate };
  return (
    <FileDialog
      title="Make prenotes"
      download={() => client.download(payments.makePrenotes, ids, { body })}
      onClose={onClose}
    >
      <Text size="sm">
        A prenote is a NACHA entry of 0 USD, with which an employee’s bank checks their account before you pay to it.
        The file moves no money.
      </Text>
      <EmployeesSelect
        label="Employees"
        placeholder={employeeIdentifiers.length === 0 ? 'All who have a US account' : undefined}
        value={employeeIdentifiers}
        onChange={setEmployeeIdentifiers}
      />
      <DateField
        label="Check on"
        description="Leave it empty for the next day that the bank can meet."
        value={executionDate}
        onChange={setExecutionDate}
      />
    </FileDialog>
  );
}
