import { Checkbox, MultiSelect, NativeSelect, TagsInput, Textarea, TextInput } from '@mantine/core';
import { Decimal, Instant, type JsonObject, type RuleLanguage } from '@wagewright/values';
import { lazy, type ReactNode, Suspense } from 'react';
import { DetailsField } from '../accounts/details-field';
import { inWords } from '../format/words';
import { DateField } from '../inputs/date-field';
import { JsonField } from '../inputs/json-field';
import { MapField } from '../inputs/map-field';
import { NumberField } from '../inputs/number-field';
import type { FieldProps } from '../inputs/validity';
import { Loading } from '../ui/loaded';
import { isRule, type Option, type Property } from './properties';

const CodeEditor = lazy(() => import('../inputs/code-editor'));

const LONG_TEXTS = ['description', 'instruction', 'value', 'content', 'schema'];
const LANGUAGES: Partial<Record<string, string>> = { csharp: 'C#', typescript: 'TypeScript' };

interface PropertyInputProps {
  readonly property: Property;
  readonly value: unknown;
  readonly onChange: (value: unknown) => void;
  readonly faults: readonly string[];
  readonly isFixed: boolean;
  readonly language: RuleLanguage;
}

export function isWide(property: Property): boolean {
  const { name, info, options } = property;
  if (property.isWide) return true;
  return (
    isRule(property) || LONG_TEXTS.includes(name) || (info.kind === 'json' && info.collection !== 'list' && !options)
  );
}

function toTextList(value: unknown): string[] {
  return Array.isArray(value) ? value.map(String) : [];
}

function RuleInput({ property, value, onChange, faults, language }: PropertyInputProps): ReactNode {
  const isActions = property.name.endsWith('Actions');
  const splitLines = (text: string): string[] => (text.trim() ? text.trimEnd().split('\n') : []);
  return (
    <Suspense fallback={<Loading />}>
      <CodeEditor
        label={property.label}
        description={isActions ? 'One action to a line.' : `In ${LANGUAGES[language]}.`}
        language={isActions ? null : language}
        value={typeof value === 'string' ? value : toTextList(value).join('\n')}
        onChange={(text) => onChange(isActions ? splitLines(text) : text || null)}
        faults={faults}
      />
    </Suspense>
  );
}

interface OptionInputProps extends Pick<PropertyInputProps, 'property' | 'value' | 'onChange'> {
  readonly field: FieldProps;
  readonly options: readonly Option[];
}

function OptionInput({
  property,
  value,
  onChange,
  field: { readOnly, ...field },
  options,
}: OptionInputProps): ReactNode {
  const isList = property.info.collection === 'list';
  const chosen = isList ? toTextList(value) : toTextList(value === null ? [] : [value]);
  const data = options.map((option) => ({ value: String(option.value), label: option.label }));
  // What is stored stays on offer, even if it is gone from the list.
  data.push(
    ...chosen.filter((text) => !data.some((it) => it.value === text)).map((text) => ({ value: text, label: text })),
  );
  if (isList)
    return <MultiSelect {...field} readOnly={readOnly} searchable data={data} value={chosen} onChange={onChange} />;
  return (
    <NativeSelect
      {...field}
      disabled={readOnly}
      data={property.isNullable || value === null ? [{ value: '', label: '' }, ...data] : data}
      value={chosen[0] ?? ''}
      onChange={({ target }) =>
        onChange(options.find((option) => String(option.value) === target.value)?.value ?? (target.value || null))
      }
    />
  );
}

function memberOptions({ info }: Property): Option[] | undefined {
  return (
    info.members && [...info.members.values()].map((value) => ({ value, label: LANGUAGES[value] ?? inWords(value) }))
  );
}

/** The input for one property of a stored object, chosen by its schema. */
export function PropertyInput(props: PropertyInputProps): ReactNode {
  const { property, value, onChange, faults, isFixed } = props;
  const { name, label, description, info } = property;
  if (isRule(property) || property.isCode) return <RuleInput {...props} />;

  if (property.accountOwner)
    return (
      <DetailsField
        {...{ label, description, faults, onChange }}
        owner={property.accountOwner}
        usualNames={property.usualNames}
        value={value as JsonObject | null}
      />
    );

  const error = faults.join(' ') || null;
  const field = {
    label,
    description,
    error,
    required: info.isRequired,
    readOnly: isFixed,
    variant: isFixed ? 'filled' : 'default',
  };
  const options = property.options ?? memberOptions(property);
  if (options) return <OptionInput {...props} field={field} options={options} />;

  switch (info.kind) {
    case 'boolean':
      return (
        <Checkbox
          {...{ label, description, error }}
          my="auto"
          disabled={isFixed}
          checked={value === true}
          onChange={({ target }) => onChange(target.checked)}
        />
      );
    case 'integer':
      return (
        <NumberField
          {...field}
          isWhole
          value={typeof value === 'number' ? Decimal.fromInteger(value) : null}
          onChange={(number) => onChange(number?.toInteger() ?? null)}
        />
      );
    case 'decimal':
      return <NumberField {...field} value={value instanceof Decimal ? value : null} onChange={onChange} />;
    case 'instant':
      return <DateField {...field} value={value instanceof Instant ? value : null} onChange={onChange} />;
    case 'json': {
      if (info.collection === 'list')
        return (
          <TagsInput
            {...field}
            splitChars={[]}
            placeholder="Type, then Enter"
            value={toTextList(value)}
            onChange={onChange}
          />
        );
      if (info.collection !== 'map')
        return <JsonField {...field} placeholder="A list, as JSON" value={value} onChange={onChange} />;
      return (
        <MapField
          {...field}
          holdsOnlyText={!/attributes$/i.test(name)}
          usualNames={property.usualNames}
          value={value as JsonObject | null}
          onChange={onChange}
        />
      );
    }
    default: {
      const text = {
        ...field,
        value: typeof value === 'string' ? value : '',
        onChange: ({ target }: { target: { value: string } }) => onChange(target.value || null),
      };
      return LONG_TEXTS.includes(name) ? (
        <Textarea {...text} autosize maxRows={12} />
      ) : (
        <TextInput {...text} autoComplete="off" />
      );
    }
  }
}
