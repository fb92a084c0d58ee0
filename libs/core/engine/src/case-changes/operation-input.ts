import { Instant, Period } from '@wagewright/values';
import { isSameValue } from '../case-values/operations';
import { splitIntoStretches } from '../case-values/stretches';
import type { RuleContext } from '../running/rule-context';
import type { EnteredField } from './pending-case';
import { type IssuePlace, refuse } from './refusal';

/** Rules check an ending as what it amounts to: the value that is in force, with its own start and the new end. */
function prepareEnding(context: RuleContext, field: EnteredField, place: IssuePlace): void {
  const lastDay = field.end?.startOfDay();
  if (!lastDay) refuse('CaseValueEndMissing', place, `To end case field ${field.name}, give its last day as the end`);
  if (lastDay.endOfDay().equals(Instant.maxValue))
    refuse('CaseValueEndInvalid', place, `Case field ${field.name} cannot end on the last day of the calendar`);
  const known = context.caseValues.timelineOf(field.definition, field.slot)?.known ?? [];
  const [current] = splitIntoStretches(known, new Period(lastDay, Instant.maxValue));
  if (!current) {
    const end = splitIntoStretches(known, Period.allTime).at(-1)?.period.end.toDateString();
    const cause = end
      ? `already ends on ${end}. To move that end, cancel it or enter the value again`
      : 'has no value to end';
    refuse('CaseInvalid', place, `Case field ${field.name} ${cause}`);
  }
  const { entry } = current;
  if (field.text && !isSameValue(field.text, entry.row.value))
    refuse(
      'CaseInvalid',
      place,
      `An ending cannot change the value of case field ${field.name}. Enter the new value first, or leave it out`,
    );
  field.text = entry.row.value;
  field.start = Instant.min(entry.start ?? lastDay, lastDay);
  field.end = lastDay;
}

/** Refuses an operation that does not suit its field, and readies the field for its rules. */
export function prepareOperation(context: RuleContext, field: EnteredField, place: IssuePlace): void {
  const operation = field.input?.operation;
  if (!operation) return;
  const { name, definition } = field;
  if (operation !== 'End' && operation !== 'Correct')
    refuse('CaseInvalid', place, `The operation of case field ${name} must be End or Correct`);
  if (definition.timeType === 'Moment' || definition.timeType === 'Timeless') {
    const cure = 'Cancel the change, or enter a new value';
    refuse('CaseInvalid', place, `Case field ${name} does not last over time, so ${operation} does not apply. ${cure}`);
  }
  if (operation === 'End') return prepareEnding(context, field, place);
  if (!field.start || field.value === null)
    refuse('CaseValueIncomplete', place, `A correction of case field ${name} needs a start and a value`);
}
