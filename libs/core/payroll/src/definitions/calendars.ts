import type { PayCalendar, Problem } from '@wagewright/contracts';
import {
  Calendar,
  type CalendarSettings,
  DEFAULT_CULTURE,
  payDayRulesOf,
  payScheduleOf,
  quote,
  unitFits,
  ValueError,
  weekdayNames,
} from '@wagewright/values';

function attributeSettingsOf({ name, attributes }: PayCalendar): Pick<CalendarSettings, 'schedule' | 'payDays'> {
  try {
    return { schedule: payScheduleOf(attributes), payDays: payDayRulesOf(attributes) };
  } catch (error) {
    throw error instanceof ValueError ? new ValueError(`In calendar ${quote(name)}: ${error.message}`) : error;
  }
}

export function toCalendarSettings(calendar: PayCalendar): CalendarSettings {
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
    ...attributeSettingsOf(calendar),
  };
}

function checkSchedule(calendar: PayCalendar): Problem[] {
  try {
    new Calendar(toCalendarSettings(calendar), DEFAULT_CULTURE);
    return [];
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return [{ path: ['attributes'], message: error.message }];
  }
}

export function checkCalendar(calendar: PayCalendar): Problem[] {
  const { periodTimeUnit, cycleTimeUnit, periodDayCount } = calendar;
  const problems: Problem[] = [];
  if (!unitFits(periodTimeUnit, cycleTimeUnit)) {
    problems.push({
      path: ['periodTimeUnit'],
      message: `A ${cycleTimeUnit} does not hold a whole number of ${periodTimeUnit} periods`,
    });
  }
  if (periodDayCount && periodDayCount.sign <= 0)
    problems.push({ path: ['periodDayCount'], message: 'The day count must be above 0' });
  return problems.length > 0 ? problems : checkSchedule(calendar);
}
