import { Alert, Stack, Text } from '@mantine/core';
import type { CaseTimeline, CaseValidation, CaseValue } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../../format/culture-context';
import { formatFieldLabel, lastDayOf } from '../case-owner';
import { keyOfValue } from './case-draft';

interface ChangeSummaryProps {
  readonly values: readonly CaseValue[];
  readonly timelines: readonly CaseTimeline[];
  readonly warnings: CaseValidation['warnings'];
}

function SavedValue({ value, isMoment }: { value: CaseValue; isMoment: boolean }): ReactNode {
  const culture = useCulture();
  const lastDay = lastDayOf(value);
  if (lastDay) return <b>ends on {culture.day(lastDay)}</b>;
  const when = isMoment ? `on ${culture.moment(value.start)}` : culture.period(value.start, value.end);
  return (
    <>
      <b>{value.value === null ? 'no value' : culture.value(value.value, value.valueType)}</b>
      {value.start && `, ${when}`}
      {value.operation === 'Correct' && ', keeping later changes'}
    </>
  );
}

/** The values that saving would store, as the server has checked them. */
export function ChangeSummary({ values, timelines, warnings }: ChangeSummaryProps): ReactNode {
  const culture = useCulture();
  const isMoment = (value: CaseValue): boolean =>
    timelines.some((timeline) => keyOfValue(timeline) === keyOfValue(value) && timeline.timeType === 'Moment');
  return (
    <Stack gap={6}>
      {values.map((value) => (
        <Text key={keyOfValue(value)} size="sm" className="text-as-typed">
          {formatFieldLabel(value, culture)}: <SavedValue value={value} isMoment={isMoment(value)} />
        </Text>
      ))}
      {warnings.map(({ message }) => (
        <Alert key={message} color="yellow" p="xs">
          {message}
        </Alert>
      ))}
    </Stack>
  );
}
