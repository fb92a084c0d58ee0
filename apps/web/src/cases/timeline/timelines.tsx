import { Group, NativeSelect } from '@mantine/core';
import { payrollCases } from '@wagewright/contracts';
import { Instant } from '@wagewright/values';
import type { ReactNode } from 'react';
import { useCall, usePage } from '../../api/queries';
import { today } from '../../format/culture';
import { useCulture } from '../../format/culture-context';
import { useWorkspace } from '../../session/workspace';
import { Empty } from '../../ui/empty';
import { Loaded } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { useUrlParameters } from '../../ui/url-parameters';
import { type CaseOwner, useHistory } from '../case-owner';
import { TimelineChart } from './timeline-chart';

const OFFERED_CHANGES = 200;

/** The values over time: as they are known now or were after an earlier change, and with a forecast's if wanted. */
export function Timelines({ owner }: { owner: CaseOwner }): ReactNode {
  const { tenantId, payroll, workingDay } = useWorkspace();
  const { history, ids, divisionId } = useHistory(owner);
  const culture = useCulture();
  const [parameters, change] = useUrlParameters();
  const known = Instant.tryParse(parameters.get('known') ?? '');
  const forecast = parameters.get('forecast');

  const changes =
    usePage(history.listChanges, ids, { divisionId, orderBy: 'created desc', top: OFFERED_CHANGES }).data?.items ?? [];
  const query = {
    caseType: owner.caseType,
    employeeId: owner.employee?.id,
    payrollId: payroll?.id,
    forecast,
    evaluationDate: known?.addTicks(1n),
    regulationDate: workingDay?.isAfter(today()) ? workingDay.endOfDay() : null,
  };
  const timelines = useCall(payrollCases.listTimelines, { tenantId }, { query });

  // An import may date a value otherwise than its change, and it is the value's date that counts.
  const entries = changes.flatMap(({ values, reason }) =>
    values.map(({ created }) => ({ created: created ?? Instant.minValue, reason })),
  );
  const moments = new Map(
    entries
      .sort((left, right) => right.created.compare(left.created))
      .map(({ created, reason }) => [created.toString(), `As known on ${culture.moment(created)}: ${reason}`]),
  );
  if (known && !moments.has(known.toString())) moments.set(known.toString(), `As known on ${culture.moment(known)}`);
  const forecasts = [
    ...new Set([forecast, ...changes.map((entered) => entered.forecast)].filter((name) => name !== null)),
  ];

  return (
    <Section title="Values over time">
      {moments.size > 0 && (
        <Group>
          <NativeSelect
            aria-label="What was known when"
            maw="min(100%, 26rem)"
            data={[
              { value: '', label: 'As known now' },
              ...Array.from(moments, ([value, label]) => ({ value, label })),
            ]}
            value={known?.toString() ?? ''}
            onChange={({ target }) => change({ known: target.value })}
          />
          {forecasts.length > 0 && (
            <NativeSelect
              aria-label="Forecast"
              data={[
                { value: '', label: 'Without forecasts' },
                ...forecasts.map((value) => ({ value, label: `With the forecast ${value}` })),
              ]}
              value={forecast ?? ''}
              onChange={({ target }) => change({ forecast: target.value })}
            />
          )}
        </Group>
      )}
      <Loaded query={timelines}>
        {(found) =>
          found.length > 0 ? (
            <TimelineChart timelines={found} day={workingDay ?? today()} />
          ) : (
            <Empty title="No values yet" />
          )
        }
      </Loaded>
    </Section>
  );
}
