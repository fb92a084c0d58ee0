import { Fieldset, NativeSelect, SimpleGrid, Stack, TextInput } from '@mantine/core';
import { detailOfFault } from '@wagewright/banking';
import type { JsonObject } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { MapField } from '../inputs/map-field';
import { useUsualCurrency } from '../session/usual-currency';
import { ACCOUNT_KINDS, ACCOUNT_PARTS, type AccountOwner } from './account-kinds';

interface DetailsFieldProps {
  readonly owner: AccountOwner;
  readonly label: string;
  readonly description?: string;
  readonly usualNames?: readonly string[];
  readonly value: JsonObject | null;
  readonly onChange: (value: JsonObject | null) => void;
  readonly faults: readonly string[];
}

interface Details {
  /** By the names of the details. */
  readonly account: Readonly<Record<string, string>>;
  readonly others: JsonObject;
}

/** A detail that is no text, such as the shares of several accounts, stays among the others. */
function splitDetails(attributes: JsonObject | null, owner: AccountOwner): Details {
  const names = ACCOUNT_KINDS.flatMap(({ parts }) => parts[owner].map((part) => `${owner}.${part}`));
  const entries = Object.entries(attributes ?? {});
  const account = Object.fromEntries(
    entries.flatMap(([name, value]) =>
      names.includes(name) && typeof value === 'string' ? [[name, value] as const] : [],
    ),
  );
  return { account, others: Object.fromEntries(entries.filter(([name]) => !Object.hasOwn(account, name))) };
}

/** The attributes of an employee or an employer: the bank account in fields of its own, and the others as rows. */
export function DetailsField({ owner, value, onChange, faults, ...map }: DetailsFieldProps): ReactNode {
  const [details, setDetails] = useState(() => splitDetails(value, owner));
  const { account, others } = details;
  const [kindLabel, setKindLabel] = useState(() => ACCOUNT_KINDS.find(({ key }) => account[`${owner}.${key}`])?.label);
  const usualCurrency = useUsualCurrency();
  const kind =
    ACCOUNT_KINDS.find(({ label }) => label === kindLabel) ??
    ACCOUNT_KINDS.find(({ currency }) => currency === usualCurrency) ??
    ACCOUNT_KINDS[0];

  function change(next: Details): void {
    setDetails(next);
    const filled = Object.entries(next.account).filter(([, text]) => text.trim() !== '');
    const all = { ...Object.fromEntries(filled), ...next.others };
    onChange(Object.keys(all).length === 0 ? null : all);
  }

  // What is filled in stays in sight, since it is saved whatever the kind.
  const shown = Object.entries(ACCOUNT_PARTS)
    .map(([part, words]) => ({ ...words, name: `${owner}.${part}`, isOfKind: kind.parts[owner].includes(part) }))
    .filter(({ name, isOfKind }) => (isOfKind || name in account) && !(name in others));
  const otherFaults = faults.filter((fault) => !shown.some(({ name }) => name === detailOfFault(fault)));
  return (
    <Stack gap="sm">
      <Fieldset legend={owner === 'bank' ? 'Bank account' : 'Bank account that pays'}>
        <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="sm">
          <NativeSelect
            label="Kind of account"
            data={ACCOUNT_KINDS.map(({ label }) => label)}
            value={kind.label}
            onChange={({ target }) => setKindLabel(target.value)}
          />
          {shown.map(({ name, label, description }) => (
            <TextInput
              key={name}
              label={label}
              description={description}
              autoComplete="off"
              error={faults.find((fault) => detailOfFault(fault) === name)?.replace(name, 'This')}
              value={account[name] ?? ''}
              onChange={({ target }) => change({ others, account: { ...account, [name]: target.value } })}
            />
          ))}
        </SimpleGrid>
      </Fieldset>
      <MapField
        {...map}
        holdsOnlyText={false}
        error={otherFaults.join('. ') || null}
        value={others}
        onChange={(rows) => change({ account, others: rows ?? {} })}
      />
    </Stack>
  );
}
