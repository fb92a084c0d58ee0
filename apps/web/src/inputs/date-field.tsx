import { TextInput } from '@mantine/core';
import { Instant } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { type FieldProps, useValidity } from './validity';

/** Typing a year passes through 0002 and 0202, and `26` must not be taken for a year. */
const FIRST_YEAR = 1000;

interface DateFieldProps extends FieldProps {
  readonly value: Instant | null;
  readonly onChange: (value: Instant | null) => void;
  /** In UTC, as all times are. */
  readonly hasTime?: boolean;
  readonly size?: string;
}

function read(text: string): Instant | null {
  const moment = Instant.tryParse(text);
  return moment && moment.year >= FIRST_YEAR ? moment : null;
}

/** The browser's own date input. */
export function DateField({ value, onChange, hasTime = false, error, ...field }: DateFieldProps): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [hasLeft, setHasLeft] = useState(false);
  const fault = typed && !read(typed) ? 'Enter the year with four digits' : null;
  const written = value?.toString().slice(0, hasTime ? 'yyyy-mm-ddThh:mm'.length : 'yyyy-mm-dd'.length) ?? '';
  return (
    <TextInput
      {...field}
      ref={useValidity<HTMLInputElement>(fault)}
      type={hasTime ? 'datetime-local' : 'date'}
      max={hasTime ? '9999-12-31T23:59' : '9999-12-31'}
      error={fault ? hasLeft && fault : error}
      value={typed ?? written}
      onChange={({ target }) => {
        setTyped(target.value);
        setHasLeft(false);
        onChange(read(target.value));
      }}
      onBlur={() => (fault ? setHasLeft(true) : setTyped(null))}
    />
  );
}
