import type { PayCalendar } from '@wagewright/contracts';
import {
  type CalendarSettings,
  type PaySchedule,
  payScheduleOf,
  quote,
  ValueError,
  weekdayNames,
} from '@wagewright/values';

function scheduleOf({ name, attributes }: PayCalendar): PaySchedule | undefined {
  try {
    return payScheduleOf(attributes);
  } catch (error) {
    throw error instanceof ValueError ? new ValueError(`In calendar ${quote(name)}: ${error.message}`) : error;
  }
}

export function calendarSettingsOf(calendar: PayCalendar): CalendarSettings {
  const { cycleTimeUnit, periodTimeUnit, timeMap, firstMonthOfYear, yearWeekRule, firstDayOfWeek, weekMode } = calendar;
  return {
    cycleTimeUnit,
    periodTimeUnit,
    timeMap,
    firstMonthOfYear,
    yearWeekRule,
    firstDayOfWeek,
    weekMode,
    periodDayCount: calendar.periodDayCount?.toString() ?? null,
    workDays: weekdayNames.filter((day) => calendar[`work${day}`]),
    schedule: scheduleOf(calendar),
  };
}
