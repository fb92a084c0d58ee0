import './timeline.css';
import { Box, Group, Paper, Text } from '@mantine/core';
import type { CaseTimeline } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import type { ReactNode } from 'react';
import { NO_VALUE } from '../../format/culture';
import { useCulture } from '../../format/culture-context';
import { IconChevronRight } from '../../icons';
import type { Column } from '../../ui/data-table';
import { LongTable } from '../../ui/pager';
import { formatFieldLabel } from '../case-owner';
import { TimeAxis } from './time-axis';

type Stretch = CaseTimeline['stretches'][number];

/** The stretch that covers the day. For a moment field, the latest one up to that day. */
function stretchOn({ stretches }: CaseTimeline, day: Instant): Stretch | undefined {
  return stretches.findLast(({ start, end }) => !start?.isAfter(day.endOfDay()) && !end?.isBefore(day));
}

interface RowProps {
  readonly timeline: CaseTimeline;
  readonly axis: TimeAxis;
  readonly day: Instant;
  readonly namesPayroll: boolean;
}

function Track({ timeline, axis, day }: RowProps): ReactNode {
  const culture = useCulture();
  const inForce = stretchOn(timeline, day);
  const renderStretch = (stretch: Stretch, index: number): ReactNode => {
    const { start, end, value } = stretch;
    const text = culture.value(value, timeline.valueType);
    const left = `${start ? axis.percentAt(start) : 0}%`;
    if (timeline.timeType === 'Moment')
      return (
        <div key={index} className="timeline-moment" style={{ left }} title={`${text} on ${culture.moment(start)}`} />
      );
    const right = `${end ? 100 - axis.percentAt(end, 1) : 0}%`;
    return (
      <div
        key={index}
        className="timeline-stretch"
        data-in-force={stretch === inForce}
        style={{ left, right }}
        title={`${text}, ${culture.period(start, end)}`}
      >
        {text}
      </div>
    );
  };
  return (
    <div className="timeline-track" aria-hidden>
      <div className="timeline-day" style={{ left: `${axis.percentAt(day)}%` }} />
      {timeline.stretches.map((stretch, index) => stretch.value !== null && renderStretch(stretch, index))}
    </div>
  );
}

function Row(props: RowProps): ReactNode {
  const { timeline, day, namesPayroll } = props;
  const culture = useCulture();
  const label = formatFieldLabel(timeline, culture) + (namesPayroll ? ` · ${timeline.payrollName}` : '');
  const inForce = stretchOn(timeline, day);
  const isMoment = timeline.timeType === 'Moment';
  const columns: Column<Stretch>[] = [
    { title: isMoment ? 'On' : 'From', cell: ({ start }) => culture.moment(start) },
    ...(isMoment ? [] : [{ title: 'Until', cell: ({ end }: Stretch) => culture.moment(end) }]),
    { title: 'Value', cell: ({ value }) => culture.value(value, timeline.valueType) },
    { title: 'Known since', cell: ({ created }) => culture.moment(created) },
  ];
  return (
    <details>
      <summary className="timeline-row">
        <Group gap={6} wrap="nowrap">
          <IconChevronRight size={14} className="timeline-chevron" style={{ flex: 'none' }} />
          <Box miw={0}>
            <Text size="xs" c="dimmed" className="text-as-typed">
              {label}
              {isMoment && inForce && `, last on ${culture.day(inForce.start)}`}
            </Text>
            <Text fw={600} lh={1.3} truncate>
              {inForce ? culture.value(inForce.value, timeline.valueType) : NO_VALUE}
            </Text>
          </Box>
        </Group>
        <Track {...props} />
      </summary>
      <Box px="md" pb="md">
        <LongTable label={`Values of ${label}`} columns={columns} items={timeline.stretches.toReversed()} />
      </Box>
    </details>
  );
}

/** Each field's values along one axis, with the one in force on the day. A row opens to the same as a table. */
export function TimelineChart({ timelines, day }: { timelines: readonly CaseTimeline[]; day: Instant }): ReactNode {
  const culture = useCulture();
  const dates = timelines.flatMap(({ stretches }) =>
    stretches.flatMap(({ start, end }) => [start ?? [], end ?? []].flat()),
  );
  const axis = new TimeAxis([day, ...dates]);
  const namesPayroll = new Set(timelines.map(({ payrollName }) => payrollName)).size > 1;
  return (
    <Paper style={{ overflow: 'hidden' }}>
      <div className="timeline-row">
        <Text size="sm" fw={600}>
          On {culture.day(day)}
        </Text>
        <div className="timeline-track" style={{ height: '1.2rem' }} aria-hidden>
          {axis.marks.map((mark) => (
            <div key={mark.toString()} className="timeline-mark" style={{ left: `${axis.percentAt(mark)}%` }}>
              {culture.date(mark, { month: 'short', year: 'numeric' })}
            </div>
          ))}
        </div>
      </div>
      {timelines.map((timeline) => (
        <Row
          key={JSON.stringify([timeline.payrollName, timeline.caseFieldName, timeline.caseSlot])}
          {...{ timeline, axis, day, namesPayroll }}
        />
      ))}
    </Paper>
  );
}
