import { NativeSelect } from '@mantine/core';
import { currencyOfFormat, usualFormatOf } from '@wagewright/banking';
import { type BankFileChoices, type BankFormat, bankFormats } from '@wagewright/contracts';
import { type ReactNode, useState } from 'react';
import { EmployeesSelect } from '../employees/employee-select';
import { DateField } from '../inputs/date-field';
import { useWorkspace } from '../session/workspace';
import { FORMAT_NAMES } from './payment-words';

const PURPOSES: Readonly<Record<BankFormat, string>> = {
  sepa: 'for those paid in euros',
  nacha: 'for those paid in US dollars',
  bacs: 'for those paid in pounds sterling',
  csv: 'a plain list for online banking',
};

interface FileForm {
  readonly choices: BankFileChoices;
  readonly currencies: readonly string[];
  readonly change: (changes: Partial<BankFileChoices>) => void;
}

/** The first of the currencies decides which format is proposed. */
export function useFileForm(currencies: readonly string[]): FileForm {
  const { user } = useWorkspace();
  const [chosen, setChosen] = useState<Partial<BankFileChoices>>({});
  const [first] = currencies;
  const format = chosen.format ?? (first ? usualFormatOf(first) : 'csv');
  const choices = {
    ...{ userIdentifier: user?.identifier ?? null, executionDate: null, leaveOut: [], presentAccounts: [] },
    ...chosen,
    format,
    currency: currencyOfFormat(format) ?? chosen.currency ?? first ?? null,
  };
  return { choices, currencies, change: (changes) => setChosen({ ...chosen, ...changes }) };
}

export function FormatFields({ choices, currencies, change }: FileForm): ReactNode {
  return (
    <>
      <NativeSelect
        label="Format"
        data={bankFormats.map((value) => ({ value, label: `${FORMAT_NAMES[value]}, ${PURPOSES[value]}` }))}
        value={choices.format}
        onChange={({ target }) => change({ format: target.value as BankFormat })}
      />
      {choices.format === 'csv' && currencies.length > 1 && (
        <NativeSelect
          label="Currency"
          data={[...currencies]}
          value={choices.currency ?? ''}
          onChange={({ target }) => change({ currency: target.value })}
        />
      )}
    </>
  );
}

export function TransferFields({ choices, change }: FileForm): ReactNode {
  return (
    <>
      <DateField
        label="Pay on"
        description="Leave it empty for the pay day, or the next day that the bank can meet."
        value={choices.executionDate}
        onChange={(executionDate) => change({ executionDate })}
      />
      <EmployeesSelect
        label="Leave out"
        description="Their pay stays open until a further file pays it, or you record how you paid them."
        value={choices.leaveOut}
        onChange={(leaveOut) => change({ leaveOut })}
      />
      <EmployeesSelect
        label="Pay the present account of"
        description="A file pays the accounts that were approved at the release. Name those whose new account you have checked."
        value={choices.presentAccounts}
        onChange={(presentAccounts) => change({ presentAccounts })}
      />
    </>
  );
}
