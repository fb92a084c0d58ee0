import { Checkbox, Select, Switch, Textarea, TextInput } from '@mantine/core';
import { contentKinds, Decimal, Instant, type ValueContent, type ValueType } from '@wagewright/values';
import { type ReactNode, useState } from 'react';
import { type Culture, HUNDRED } from '../format/culture';
import { useCulture } from '../format/culture-context';
import { DateField } from './date-field';
import { type Choice, type InputSettings, isSameContent } from './input-settings';
import { fitToMask } from './mask';
import { NumberField } from './number-field';
import type { FieldProps } from './validity';

const SHOWN_CHOICES = 100;
const SIXTY = Decimal.fromInteger(60);

interface ValueInputProps extends FieldProps {
  readonly valueType: ValueType;
  readonly settings: InputSettings;
  readonly value: ValueContent;
  readonly onChange: (value: ValueContent) => void;
  /** The choices from a lookup, in place of `input.list`. */
  readonly choices?: readonly Choice[] | null;
}

interface Parts extends Pick<ValueInputProps, 'valueType' | 'settings' | 'value' | 'onChange'> {
  readonly field: FieldProps;
}

function calendarChoices(valueType: ValueType, culture: Culture): Choice[] | null {
  if (valueType !== 'Weekday' && valueType !== 'Month') return null;
  const numbers = valueType === 'Weekday' ? [1, 2, 3, 4, 5, 6, 0] : Array.from({ length: 12 }, (_, index) => index + 1);
  return numbers.map((content) => ({ content, label: culture.content(content, valueType) }));
}

function ChoiceInput({
  field,
  valueType,
  value,
  onChange,
  choices,
}: Parts & { choices: readonly Choice[] }): ReactNode {
  const culture = useCulture();
  // A stored value that the list no longer has must not look like none.
  const isListed = value === null || choices.some(({ content }) => isSameContent(content, value));
  const all = isListed ? choices : [{ content: value, label: culture.content(value, valueType) }, ...choices];
  const chosen = value === null ? -1 : all.findIndex(({ content }) => isSameContent(content, value));
  return (
    <Select
      {...field}
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Clear' }}
      allowDeselect={false}
      limit={SHOWN_CHOICES}
      nothingFoundMessage="Nothing matches"
      data={all.map(({ label }, index) => ({ value: String(index), label }))}
      value={chosen < 0 ? null : String(chosen)}
      onChange={(index) => onChange(index === null ? null : (all[Number(index)]?.content ?? null))}
    />
  );
}

function YesNoInput({ field, valueType, settings, value, onChange }: Parts): ReactNode {
  const { readOnly, withAsterisk, required, variant, ...labels } = field;
  const Control = settings.isOn('check') ? Checkbox : Switch;
  const contentFor = (isOn: boolean): ValueContent =>
    valueType === 'Boolean' ? isOn : Decimal.fromInteger(Number(isOn));
  return (
    <Control
      {...labels}
      mt={{ base: 0, sm: 'xl' }}
      disabled={readOnly}
      checked={value instanceof Decimal ? !value.isZero() : value === true}
      onChange={({ target }) => onChange(contentFor(target.checked))}
    />
  );
}

/** Hours as a decimal, entered as a time of day. */
function HoursInput({ field, settings, value, onChange }: Parts): ReactNode {
  const minutes = value instanceof Decimal ? value.times(SIXTY).round(0, 'halfAwayFromZero').toDouble() : null;
  const twoDigits = (number: number): string => String(number).padStart(2, '0');
  const parseHours = (time: string): Decimal => {
    const [hour = 0, minute = 0] = time.split(':').map(Number);
    return Decimal.fromInteger(hour * 60 + minute).dividedBy(SIXTY);
  };
  return (
    <TextInput
      {...field}
      type="time"
      step={settings.is('valueTimePicker', 'DayHour') ? 3600 : 60}
      value={minutes === null ? '' : `${twoDigits(Math.floor(minutes / 60))}:${twoDigits(minutes % 60)}`}
      onChange={({ target }) => onChange(target.value ? parseHours(target.value) : null)}
    />
  );
}

/** Of a .NET format such as `N3` or `0.000`, only the number of places counts: an input never hides digits. */
function countDecimalPlaces(format: string | null): number | null {
  const [, digits, zeros] = /^[NFCP](\d\d?)$|\.(0+)/i.exec(format ?? '') ?? [];
  return digits === undefined ? (zeros?.length ?? null) : Number(digits);
}

function AmountInput({ field, valueType, settings, value, onChange }: Parts): ReactNode {
  const isWhole = contentKinds[valueType] === 'integer';
  const isPercent = valueType === 'Percent';
  const shown = (number: Decimal | null): Decimal | null => (number && isPercent ? number.times(HUNDRED) : number);
  const contentFor = (number: Decimal): ValueContent => {
    if (isWhole) return number.toInteger();
    return isPercent ? number.dividedBy(HUNDRED) : number;
  };
  const number = typeof value === 'number' ? Decimal.fromInteger(value) : value;
  const step = shown(settings.number('stepSize'));
  return (
    <NumberField
      {...field}
      isWhole={isWhole}
      isGrouped={valueType !== 'Year'}
      leastPlaces={countDecimalPlaces(settings.text('format')) ?? (valueType === 'Money' ? 2 : 0)}
      step={step && (!isWhole || step.isInteger()) ? step : Decimal.one}
      unit={settings.text('valueAdornment') ?? (isPercent ? '%' : null)}
      value={shown(number instanceof Decimal ? number : null)}
      onChange={(entered) => onChange(entered && contentFor(entered))}
    />
  );
}

function TextValueInput({ field, settings, value, onChange }: Parts): ReactNode {
  const [typed, setTyped] = useState<string | null>(null);
  const [mask, lines = 1, unit] = [
    settings.text('valueMask'),
    settings.count('lineCount'),
    settings.text('valueAdornment'),
  ];
  const shared = {
    ...field,
    placeholder: mask ?? undefined,
    maxLength: settings.count('maxLength'),
    autoComplete: 'off',
    value: typed ?? (typeof value === 'string' ? value : ''),
    onChange({ target }: { target: { value: string } }): void {
      setTyped(target.value);
      onChange(target.value.trim() === '' ? null : ((mask && fitToMask(target.value, mask)) ?? target.value));
    },
    onBlur: () => setTyped(null),
  };
  if (lines > 1) return <Textarea {...shared} rows={lines} />;
  return <TextInput {...shared} rightSection={unit} rightSectionWidth={unit ? `${unit.length + 2.5}ch` : undefined} />;
}

/** The input for a case value or a report parameter, by its type and its `input.*` attributes. */
export function ValueInput({ valueType, settings, value, onChange, choices, ...given }: ValueInputProps): ReactNode {
  const culture = useCulture();
  const field: FieldProps = {
    ...given,
    description: settings.text('valueHelp') ?? given.description,
    readOnly: settings.isReadOnly('value'),
    variant: settings.isReadOnly('value') || settings.is('variant', 'Filled') ? 'filled' : 'default',
  };
  const parts = { field, valueType, settings, value, onChange };
  const kind = contentKinds[valueType];
  const list = choices ?? settings.choices(valueType) ?? calendarChoices(valueType, culture);

  if (kind === 'none') return null;
  if (list) return <ChoiceInput {...parts} choices={list} />;
  if (kind === 'boolean' || valueType === 'NumericBoolean') return <YesNoInput {...parts} />;
  if (kind === 'text') return <TextValueInput {...parts} />;
  if (kind === 'date') {
    return (
      <DateField
        {...field}
        hasTime={valueType === 'DateTime'}
        value={value instanceof Instant ? value : null}
        onChange={onChange}
      />
    );
  }
  return kind === 'decimal' && settings.text('valueTimePicker') ? (
    <HoursInput {...parts} />
  ) : (
    <AmountInput {...parts} />
  );
}
