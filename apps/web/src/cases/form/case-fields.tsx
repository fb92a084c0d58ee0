import { Alert, Fieldset, Stack, Text } from '@mantine/core';
import type { CaseFieldSet, CaseSet } from '@wagewright/contracts';
import { Decimal } from '@wagewright/values';
import { Fragment, type ReactNode } from 'react';
import { useCulture } from '../../format/culture-context';
import { IconInfoCircle } from '../../icons';
import { textOfJson } from '../../inputs/input-settings';
import { type CaseDraft, editKey } from './case-draft';

interface CaseFieldsProps {
  readonly part: CaseSet;
  readonly draft: CaseDraft;
  readonly row: (field: CaseFieldSet) => ReactNode;
}

/** The fields of a case in their groups, then its related cases, each in a frame of its own. */
export function CaseFields({ part, draft, row }: CaseFieldsProps): ReactNode {
  const culture = useCulture();
  const shown = part.fields.filter((field) => draft.fields.includes(field) && !draft.isHidden(field));
  const groups = Map.groupBy(shown, (field) => draft.inputSettings(field).text('group'));
  const { editInfo } = draft.inputSettings(part);
  const rows = (fields: readonly CaseFieldSet[]): ReactNode =>
    fields.map((field) => <Fragment key={editKey(field)}>{row(field)}</Fragment>);

  return (
    <Stack>
      {Array.from(groups, ([group, fields]) =>
        group === null ? (
          <Fragment key="">{rows(fields)}</Fragment>
        ) : (
          <Fieldset key={group} legend={group}>
            <Stack>{rows(fields)}</Stack>
          </Fieldset>
        ),
      )}
      {editInfo.length > 0 && (
        <Alert icon={<IconInfoCircle />} role="status">
          {editInfo.map(([name, value]) => (
            <Text key={name} size="sm">
              {name}: <b>{value instanceof Decimal ? culture.numbers.write(value) : textOfJson(value)}</b>
            </Text>
          ))}
        </Alert>
      )}
      {part.relatedCases.map((related) => (
        <Fieldset key={editKey(related)} legend={related.displayName ?? related.name}>
          <CaseFields part={related} draft={draft} row={row} />
        </Fieldset>
      ))}
    </Stack>
  );
}
