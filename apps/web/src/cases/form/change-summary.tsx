import { Alert, Stack, Text } from '@mantine/core';
import type { CaseTimeline, CaseValue } from '@wagewright/contracts';
import type { ReactNode } from 'react';
import { useCulture } from '../../format/culture-context';
import { isSameContent, parseContent } from '../../inputs/input-settings';
import { formatFieldLabel } from '../case-owner';
import { keyOfValue } from './case-draft';

/** The stored values that start later than a new one, and that it would take the place of. */
function replacedBy(value: CaseValue, timeline: CaseTimeline | undefined): CaseTimeline['stretches'] {
  if (!timeline || timeline.timeType === 'Moment') return [];
  const differs = (text: string): boolean =>
    !isSameContent(parseContent(text, value.valueType), parseContent(value.value, value.valueType));
  return timeline.stretches.filter(
    ({ start, value: text }) =>
      start &&
      text !== null &&
      differs(text) &&
      (!value.start || start.isAfter(value.start)) &&
      !value.end?.endOfDay().isBefore(start),
  );
}

/** The stored value that counts again after a new one's end. */
function resumedAfter({ end }: CaseValue, timeline: CaseTimeline | undefined): string | null {
  if (!end || !timeline || timeline.timeType === 'Moment' || timeline.timeType === 'Timeless') return null;
  const last = end.endOfDay();
  return (
    timeline.stretches.find((stretch) => !stretch.start?.isAfter(last) && (stretch.end?.isAfter(last) ?? true))
      ?.value ?? null
  );
}

/** The values that saving would store, as the server has checked them. */
export function ChangeSummary({
  values,
  timelines,
}: {
  values: readonly CaseValue[];
  timelines: readonly CaseTimeline[];
}): ReactNode {
  const culture = useCulture();
  return (
    <Stack gap={6}>
      {values.map((value) => {
        const timeline = timelines.find((candidate) => keyOfValue(candidate) === keyOfValue(value));
        const replaced = replacedBy(value, timeline);
        const resumed = resumedAfter(value, timeline);
        const when =
          timeline?.timeType === 'Moment'
            ? `on ${culture.moment(value.start)}`
            : culture.period(value.start, value.end);
        return (
          <div key={keyOfValue(value)}>
            <Text size="sm" className="text-as-typed">
              {formatFieldLabel(value, culture)}:{' '}
              <b>{value.value === null ? 'no value' : culture.value(value.value, value.valueType)}</b>
              {value.start && `, ${when}`}
            </Text>
            {replaced.length > 0 && (
              <Alert color="yellow" p="xs" mt={4}>
                This also takes the place of{' '}
                {replaced
                  .map(
                    ({ value: text, start, end }) =>
                      `${culture.value(text, value.valueType)} (${culture.period(start, end)})`,
                  )
                  .join(' and ')}
                . To keep that, let the new value end before it.
              </Alert>
            )}
            {resumed !== null && (
              <Alert color="yellow" p="xs" mt={4}>
                After {culture.day(value.end)}, the stored {culture.value(resumed, value.valueType)} counts again. To
                stop it, save the field empty, or as 0, from the next day on.
              </Alert>
            )}
          </div>
        );
      })}
    </Stack>
  );
}
