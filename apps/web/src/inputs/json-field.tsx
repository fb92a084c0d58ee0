import { Textarea } from '@mantine/core';
import { type Json, parseJson } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { type FieldProps, useValidity } from './validity';

interface JsonFieldProps extends FieldProps {
  readonly value: unknown;
  readonly placeholder: string;
  readonly onChange: (value: Json) => void;
}

function formatJson(value: unknown): string {
  const isEmpty = value === null || value === undefined || (Array.isArray(value) && value.length === 0);
  return isEmpty ? '' : JSON.stringify(value, null, 2);
}

/** JSON with exact numbers. */
export function JsonField({ value, onChange, error, ...field }: JsonFieldProps): ReactNode {
  const [text, setText] = useState(() => formatJson(value));
  const [fault, setFault] = useState<string | null>(null);

  function change(typed: string): void {
    setText(typed);
    try {
      onChange(typed.trim() ? parseJson(typed) : null);
      setFault(null);
    } catch (problem) {
      setFault(`This is not JSON: ${(problem as Error).message}`);
    }
  }
  return (
    <Textarea
      {...field}
      ref={useValidity<HTMLTextAreaElement>(fault)}
      autosize
      maxRows={14}
      spellCheck={false}
      styles={{ input: { fontFamily: 'var(--mantine-font-family-monospace)' } }}
      error={fault ?? error}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}
