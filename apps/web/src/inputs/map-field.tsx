import { ActionIcon, Autocomplete, Button, Group, Input, NativeSelect, Stack, Textarea } from '@mantine/core';
import { type Json, type JsonObject, parseJson } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { IconPlus, IconX } from '../icons';
import { type FieldProps, useValidity } from './validity';

/** The kind is chosen and never guessed, so that an account number keeps its leading zeros. */
interface Row {
  readonly name: string;
  readonly text: string;
  readonly isJson: boolean;
}

const KINDS = [
  { value: '', label: 'Text' },
  { value: 'json', label: 'Number or JSON' },
];

function toRows(map: JsonObject | null): Row[] {
  return Object.entries(map ?? {}).map(([name, value]) =>
    typeof value === 'string'
      ? { name, text: value, isJson: false }
      : { name, text: JSON.stringify(value), isJson: true },
  );
}

/** Undefined for broken JSON. */
function parseRowValue({ text, isJson }: Row): Json | undefined {
  try {
    return isJson ? parseJson(text) : text;
  } catch {
    return undefined;
  }
}

function validateRow(row: Row, rows: readonly Row[]): string | null {
  if (row.name.trim() === '') return row.text === '' ? null : 'Give it a name';
  if (rows.some((other) => other !== row && other.name.trim() === row.name.trim())) return 'This name is there twice';
  return parseRowValue(row) === undefined ? 'This is neither a number like 0.5 nor JSON' : null;
}

interface MapFieldProps extends FieldProps {
  readonly value: JsonObject | null;
  readonly onChange: (value: JsonObject | null) => void;
  readonly holdsOnlyText: boolean;
  readonly usualNames?: readonly string[];
}

interface MapRowProps extends Pick<MapFieldProps, 'holdsOnlyText' | 'usualNames'> {
  readonly label: string;
  readonly row: Row;
  readonly fault: string | null;
  /** A null value removes the variable. */
  readonly onChange: (row: Row | null) => void;
}

function MapRow({ label, row, fault, holdsOnlyText, usualNames = [], onChange }: MapRowProps): ReactNode {
  return (
    <Group gap={6} align="flex-start">
      <Autocomplete
        aria-label={`Name in ${label}`}
        placeholder="Name"
        flex="1 1 8rem"
        data={[...usualNames]}
        value={row.name}
        onChange={(name) => onChange({ ...row, name })}
      />
      <Textarea
        ref={useValidity<HTMLTextAreaElement>(fault)}
        aria-label={`Value in ${label}`}
        placeholder="Value"
        flex="2 1 10rem"
        autosize
        error={fault}
        value={row.text}
        onChange={({ target }) => onChange({ ...row, text: target.value })}
      />
      {!holdsOnlyText && (
        <NativeSelect
          aria-label={`Kind in ${label}`}
          w={92}
          data={KINDS}
          value={row.isJson ? 'json' : ''}
          onChange={({ target }) => onChange({ ...row, isJson: target.value !== '' })}
        />
      )}
      <ActionIcon
        variant="subtle"
        color="gray"
        size="input-sm"
        aria-label={`Remove ${label}`}
        onClick={() => onChange(null)}
      >
        <IconX size={16} />
      </ActionIcon>
    </Group>
  );
}

/** Attributes or translations, as rows of name and value. */
export function MapField({ label = '', description, error, value, onChange, ...choices }: MapFieldProps): ReactNode {
  const [rows, setRows] = useState(() => toRows(value));
  function change(next: Row[]): void {
    setRows(next);
    const named = next.filter(({ name }) => name.trim() !== '');
    onChange(
      named.length === 0 ? null : Object.fromEntries(named.map((row) => [row.name.trim(), parseRowValue(row) ?? null])),
    );
  }
  return (
    <Input.Wrapper label={label} labelElement="div" description={description} error={error}>
      <Stack gap={6} mb={4}>
        {rows.map((row, index) => (
          <MapRow
            key={index}
            label={`${label.toLowerCase()} ${index + 1}`}
            row={row}
            fault={validateRow(row, rows)}
            holdsOnlyText={choices.holdsOnlyText}
            usualNames={choices.usualNames}
            onChange={(changed) => change(changed ? rows.with(index, changed) : rows.toSpliced(index, 1))}
          />
        ))}
        <Button
          variant="subtle"
          size="compact-sm"
          w="fit-content"
          leftSection={<IconPlus size={14} />}
          aria-label={`Add to ${label.toLowerCase()}`}
          onClick={() => setRows([...rows, { name: '', text: '', isJson: false }])}
        >
          Add
        </Button>
      </Stack>
    </Input.Wrapper>
  );
}
