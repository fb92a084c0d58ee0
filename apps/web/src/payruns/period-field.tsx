import { ActionIcon, Group, Input, Popover, Button } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { calendarQueries, divisions } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import type { ReactNode } from 'react';
import { useCall } from '../api/queries';
import { useCulture } from '../format/culture-context';
import { IconChevronLeft, IconChevronRight } from '../icons';
import { DateField } from '../inputs/date-field';
import { usePayroll } from '../session/workspace';

/** The pay period that holds a day, by the calendar of the payroll's division. */
export function usePayPeriod(day: Instant): UseQueryResult<{ start: Instant; end: Instant }> {
  const { tenantId, payroll } = usePayroll();
  const division = useCall(divisions.get, { tenantId, divisionId: payroll.divisionId }).data;
  const query = { periodMoment: day, calendarName: division?.calendar, cultureName: division?.culture };
  return useCall(calendarQueries.getPeriod, { tenantId }, { query }, { enabled: division !== undefined });
}

/** Chooses a pay period: step by step, or by any of its days. */
export function PeriodField({ day, onChange }: { day: Instant; onChange: (day: Instant) => void }): ReactNode {
  const culture = useCulture();
  const { data: period, error } = usePayPeriod(day);
  return (
    <Input.Wrapper label="Period" labelElement="div" error={error?.message}>
      <Group gap={4} wrap="nowrap" role="group" aria-label="Period">
        <ActionIcon
          variant="default"
          size="input-sm"
          aria-label="Previous period"
          onClick={() => period && onChange(period.start.addDays(-1))}
        >
          <IconChevronLeft size={16} />
        </ActionIcon>
        <Popover trapFocus returnFocus withinPortal={false}>
          <Popover.Target>
            <Button variant="default" fw={500} flex={1}>
              {period ? culture.period(period.start, period.end) : '…'}
            </Button>
          </Popover.Target>
          <Popover.Dropdown>
            <DateField label="Any day of the period" value={day} onChange={(chosen) => chosen && onChange(chosen)} />
          </Popover.Dropdown>
        </Popover>
        <ActionIcon
          variant="default"
          size="input-sm"
          aria-label="Next period"
          onClick={() => period && onChange(period.end.startOfDay().addDays(1))}
        >
          <IconChevronRight size={16} />
        </ActionIcon>
      </Group>
    </Input.Wrapper>
  );
}
