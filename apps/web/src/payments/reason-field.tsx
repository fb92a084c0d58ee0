import { TextInput } from '@mantine/core';
import { limits } from '@wagewright/contracts';
import type { ReactNode } from 'react';

/** The ledger keeps a reason that is as short as a name. */
export function ReasonField({ value, onChange }: { value: string; onChange: (reason: string) => void }): ReactNode {
  return (
    <TextInput
      label="Reason"
      required
      data-autofocus
      maxLength={limits.nameLength}
      value={value}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
