import { Divider, NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import type { CaseFieldSet, CaseTimeline } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../../format/culture-context';
import { DateField } from '../../inputs/date-field';
import { parseContent } from '../../inputs/input-settings';
import { ValueInput } from '../../inputs/value-input';
import { AttachmentInput } from './attachment-input';
import {
  type AttachedDocument,
  type CaseDraft,
  type Entry,
  type Faults,
  formatContent,
  type Operation,
} from './case-draft';
import { useLookupChoices } from './lookup-choices';

const SHOWN_EARLIER = 12;

const OPERATIONS = [
  { value: '', label: 'New value: it takes the place of all others while it lasts' },
  { value: 'Correct', label: 'Correct: this value from a day on, keeping later changes' },
  { value: 'End', label: 'End: no value after the last day' },
] as const;

interface FieldRowProps {
  readonly field: CaseFieldSet;
  readonly draft: CaseDraft;
  readonly faults: Faults;
  readonly timeline: CaseTimeline | undefined;
  readonly onEdit: (change: Partial<Entry>) => void;
  readonly onOperation: (operation: Operation) => void;
  readonly onAttach: (documents: readonly AttachedDocument[]) => void;
}

function EarlierValues({ timeline }: { timeline: CaseTimeline }): ReactNode {
  const culture = useCulture();
  return (
    <Text component="details" size="xs" c="dimmed">
      <summary>Earlier values</summary>
      {timeline.stretches
        .toReversed()
        .slice(0, SHOWN_EARLIER)
        .map(({ value, start, end }, index) => (
          <div key={index}>
            {culture.value(value, timeline.valueType)}, {culture.period(start, end)}
          </div>
        ))}
    </Text>
  );
}

/** One field of a case: its value, its dates and its documents. */
export function FieldRow({ field, draft, faults, timeline, onEdit, onOperation, onAttach }: FieldRowProps): ReactNode {
  const culture = useCulture();
  const lookup = useLookupChoices(field);
  const settings = draft.inputSettings(field);
  const entry = draft.fieldEntry(field);
  const name = field.displayName ?? field.name;
  const label = settings.text('valueLabel') ?? name;
  const description = culture.localized(field.description ?? '', field.descriptionLocalizations);
  const operation = draft.operationOf(field);

  const dateInput = (part: 'start' | 'end', usualLabel: string): ReactNode => {
    if (!draft.takesDate(field, part)) return null;
    const dateLabel = settings.text(`${part}Label`) ?? usualLabel;
    return (
      <DateField
        label={dateLabel}
        aria-label={`${dateLabel} (${name})`}
        description={settings.text(`${part}Help`)}
        withAsterisk={part === 'start' ? field.valueMandatory : field.endMandatory}
        readOnly={settings.isReadOnly(part)}
        variant={settings.isReadOnly(part) ? 'filled' : 'default'}
        hasTime={['PickerType', 'Picker'].some((setting) => settings.is(part + setting, 'DateTimePicker'))}
        error={faults[part]}
        value={entry[part]}
        onChange={(moment) => onEdit({ [part]: endOfItsDay(part, moment) })}
      />
    );
  };
  // These types ask for the very last tick, which no date input gives.
  const endOfItsDay = (part: 'start' | 'end', moment: Entry['start']): Entry['start'] =>
    /^(Period|Cycle)End$/.test(field[`${part}DateType`]) ? (moment?.endOfDay() ?? null) : moment;

  return (
    <Stack gap={6}>
      {settings.isOn('separator') && <Divider mb="xs" />}
      <SimpleGrid type="container" cols={{ base: 1, '480px': 3 }} spacing="sm" verticalSpacing={6}>
        {field.valueType === 'None' && (
          <Text fw={500} size="sm" my="auto">
            {label}
          </Text>
        )}
        <ValueInput
          {...(settings.isOn('hiddenName') ? { 'aria-label': label } : { label })}
          valueType={field.valueType}
          settings={settings}
          choices={lookup.choices}
          withAsterisk={field.valueMandatory}
          error={lookup.fault ?? faults.value}
          value={parseContent(entry.value, field.valueType)}
          onChange={(content) => onEdit({ value: formatContent(content) })}
        />
        {operation !== 'End' && dateInput('start', field.timeType === 'Moment' ? 'On' : 'From')}
        {dateInput('end', 'Until')}
      </SimpleGrid>
      {draft.takesOperation(field) && !settings.isReadOnly('value') && (
        <NativeSelect
          size="xs"
          aria-label={`Kind of change (${name})`}
          data={OPERATIONS}
          value={operation ?? ''}
          onChange={({ target }) => onOperation(OPERATIONS.find(({ value }) => value === target.value)?.value || null)}
        />
      )}
      {settings.isOn('showDescription') && description && (
        <Text size="xs" c="dimmed">
          {description}
        </Text>
      )}
      {settings.isOn('valueHistory') && timeline && <EarlierValues timeline={timeline} />}
      {(settings.is('attachment', 'Optional') || settings.is('attachment', 'Mandatory')) && (
        <AttachmentInput
          fieldName={name}
          extensions={settings.text('attachmentExtensions')}
          documents={draft.attachedDocuments(field)}
          error={faults.documents}
          onChange={onAttach}
        />
      )}
    </Stack>
  );
}
