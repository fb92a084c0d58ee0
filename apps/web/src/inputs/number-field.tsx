import { Text, TextInput } from '@mantine/core';
import { Decimal } from '@wagewright/values';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useCulture } from '../format/culture-context';
import { type FieldProps, useValidity } from './validity';

const EXAMPLE = Decimal.parse('1234.56');
const MAX_WHOLE = Decimal.fromInteger(2 ** 31 - 1);
const STEPS: Partial<Record<string, number>> = { ArrowUp: 1, ArrowDown: -1 };

interface NumberFieldProps extends FieldProps {
  readonly value: Decimal | null;
  /** Text that is no number gives null, and holds the form back. */
  readonly onChange: (value: Decimal | null) => void;
  readonly isWhole?: boolean;
  readonly isGrouped?: boolean;
  readonly leastPlaces?: number;
  /** What the arrow keys add and take away. */
  readonly step?: Decimal | null;
  readonly unit?: string | null;
}

/** An exact number, written as in the user's culture. */
export function NumberField(props: NumberFieldProps): ReactNode {
  const { value, onChange, isWhole = false, isGrouped = true, leastPlaces = 0, step, unit, error, ...field } = props;
  const { numbers } = useCulture();
  // Null while it shows the value, which a rule may have changed.
  const [typed, setTyped] = useState<string | null>(null);
  const [hasLeft, setHasLeft] = useState(false);

  function read(text: string): Decimal | null {
    const number = numbers.read(text);
    if (!number || !isWhole) return number;
    return number.isInteger() && !number.abs().greaterThan(MAX_WHOLE) ? number : null;
  }
  const expected = isWhole ? 'Enter a whole number' : `Enter a number like ${numbers.write(EXAMPLE)}`;
  const fault = typed?.trim() && !read(typed) ? expected : null;

  function stepOn(event: KeyboardEvent): void {
    const direction = STEPS[event.key];
    if (!direction || !step || field.readOnly || fault) return;
    event.preventDefault();
    setTyped(null);
    onChange((value ?? Decimal.zero).plus(step.times(Decimal.fromInteger(direction))));
  }
  return (
    <TextInput
      {...field}
      ref={useValidity<HTMLInputElement>(fault)}
      autoComplete="off"
      error={fault ? hasLeft && fault : error}
      rightSection={
        unit && (
          <Text size="sm" c="dimmed">
            {unit}
          </Text>
        )
      }
      rightSectionWidth={unit ? `${unit.length + 2.5}ch` : undefined}
      value={typed ?? (value ? numbers.write(value, leastPlaces, isGrouped) : '')}
      onChange={({ target }) => {
        setTyped(target.value);
        setHasLeft(false);
        onChange(read(target.value));
      }}
      onKeyDown={stepOn}
      onBlur={() => (fault ? setHasLeft(true) : setTyped(null))}
    />
  );
}
