import { ActionIcon, TextInput } from '@mantine/core';
import { Instant } from '@wagewright/values';
import { type ReactNode, useRef, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { IconCalendar } from '../icons';
import { type FieldProps, useValidity } from './validity';

interface DateFieldProps extends FieldProps {
  readonly value: Instant | null;
  /** Text that is no date gives null, and holds the form back. */
  readonly onChange: (value: Instant | null) => void;
  /** In UTC, as all times are. */
  readonly hasTime?: boolean;
  readonly size?: string;
  readonly w?: number;
}

function CalendarButton({
  value,
  hasTime,
  onChange,
}: Pick<DateFieldProps, 'value' | 'hasTime' | 'onChange'>): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <>
      <input
        ref={picker}
        type={hasTime ? 'datetime-local' : 'date'}
        className="date-picker"
        aria-hidden
        tabIndex={-1}
        value={value?.toString().slice(0, (hasTime ? 'yyyy-mm-ddThh:mm' : 'yyyy-mm-dd').length) ?? ''}
        onChange={({ target }) => onChange(Instant.tryParse(target.value))}
      />
      {/* With a keyboard, typing is quicker than one more stop for each date. */}
      <ActionIcon
        variant="subtle"
        color="gray"
        size="sm"
        tabIndex={-1}
        aria-label="Open the calendar"
        onClick={() => picker.current?.showPicker()}
      >
        <IconCalendar size={16} />
      </ActionIcon>
    </>
  );
}

/** A date in the order of the user's culture. The browser's own input would follow the browser's, and swap day and month. */
export function DateField({ value, onChange, hasTime = false, error, ...field }: DateFieldProps): ReactNode {
  const { dates } = useCulture();
  const [typed, setTyped] = useState<string | null>(null);
  const [hasLeft, setHasLeft] = useState(false);
  const fault = typed?.trim() && !dates.read(typed, hasTime) ? `Enter a date as ${dates.pattern(hasTime)}` : null;
  const pick = (moment: Instant | null): void => {
    setTyped(null);
    onChange(moment);
  };
  return (
    <TextInput
      {...field}
      ref={useValidity<HTMLInputElement>(fault)}
      autoComplete="off"
      placeholder={dates.pattern(hasTime)}
      error={fault ? hasLeft && fault : error}
      rightSection={!field.readOnly && <CalendarButton value={value} hasTime={hasTime} onChange={pick} />}
      value={typed ?? (value ? dates.write(value, hasTime) : '')}
      onChange={({ target }) => {
        setTyped(target.value);
        setHasLeft(false);
        onChange(dates.read(target.value, hasTime));
      }}
      onBlur={() => (fault ? setHasLeft(true) : setTyped(null))}
    />
  );
}
