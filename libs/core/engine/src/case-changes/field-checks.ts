import {
  type Calendar,
  type CaseIssueType,
  daysInMonth,
  type FieldDateType,
  type Instant,
  monthNames,
  weekdayNames,
} from '@wagewright/values';
import type { EnteredField } from './pending-case';

const CALENDAR_BOUND = /^(Period|Cycle)(Start|End)(Date)?$/;

function suitsDateType(moment: Instant, dateType: FieldDateType, side: 'start' | 'end', calendar: Calendar): boolean {
  if (dateType === 'Day') return true;
  if (weekdayNames.some((name) => name === dateType)) return weekdayNames[moment.weekday] === dateType;
  const [, unit, bound, dayOnly] = CALENDAR_BOUND.exec(dateType) ?? [];
  if (unit) {
    const span = unit === 'Period' ? calendar.periodAt(moment) : calendar.cycleAt(moment);
    const wanted = bound === 'Start' ? span.start : span.end;
    return dayOnly ? wanted.dayNumber === moment.dayNumber : wanted.equals(moment);
  }
  const { year, month, day } = moment.date;
  if (day !== (side === 'start' ? 1 : daysInMonth(year, month))) return false;
  if (dateType === 'Year') return month === (side === 'start' ? 1 : 12);
  return dateType === 'Month' || monthNames[month - 1] === dateType;
}

function isIncomplete({ definition, valueMandatory, start, value }: EnteredField): boolean {
  if (definition.timeType === 'Timeless') return valueMandatory && value === null;
  return valueMandatory ? start === null || value === null : (start === null) !== (value === null);
}

function isOutside(value: unknown, least: number, most: number): boolean {
  return typeof value === 'number' && (value < least || value > most);
}

/** What is wrong with a field. Only the fields of a case that is the source of a relation must be complete. */
export function faultsOf(field: EnteredField, mustBeComplete: boolean, calendar: Calendar): [CaseIssueType, string][] {
  const { start, end, value, valueType } = field;
  const { startDateType, endDateType } = field.definition;
  // Nobody has chosen the start of an ending or of a withdrawal.
  const isStartChosen = field.input?.operation !== 'End' && field.input?.operation !== 'Withdraw';
  const hasBadStart = isStartChosen && start !== null && !suitsDateType(start, startDateType, 'start', calendar);
  const hasBadEnd = end !== null && !suitsDateType(end, endDateType, 'end', calendar);
  const checks: [isFault: boolean, CaseIssueType, string][] = [
    [mustBeComplete && valueType !== 'None' && isIncomplete(field), 'CaseValueIncomplete', 'needs a start and a value'],
    [field.valueMandatory && valueType !== 'None' && value === null, 'CaseValueMissing', 'needs a value'],
    [hasBadStart, 'CaseValueStartInvalid', `must start on a date of the type ${startDateType}`],
    [hasBadEnd, 'CaseValueEndInvalid', `must end on a date of the type ${endDateType}`],
    [start !== null && end !== null && end.isBefore(start), 'CaseValueEndInvalid', 'ends before it starts'],
    [field.endMandatory && end === null, 'CaseValueEndMissing', 'needs an end'],
    [valueType === 'Weekday' && isOutside(value, 0, 6), 'CaseValueWeekdayInvalid', 'needs a weekday from 0 to 6'],
    [valueType === 'Month' && isOutside(value, 1, 12), 'CaseValueMonthInvalid', 'needs a month from 1 to 12'],
  ];
  return checks.filter(([isFault]) => isFault).map(([, type, fault]) => [type, `Case field ${field.name} ${fault}`]);
}
