import { contentKinds, Instant, readValueText, relativeDate, ValueError, writeValueText } from '@wagewright/values';
import { EnteredField } from '../case-changes/pending-case';
import { entryAt } from '../case-values/stretches';
import type { DerivedField } from '../derivation/cases';
import { Failure } from '../running/failures';
import { RuleContext } from '../running/rule-context';

function defaultDate({ now }: RuleContext, text: string | null): Instant | null {
  return relativeDate(now, text) ?? Instant.tryParse(text?.trim().replace(/^"|"$/g, '') ?? '');
}

function defaultText(context: RuleContext, { name, valueType, defaultValue }: DerivedField): string | null {
  if (!defaultValue?.trim()) return null;
  if (contentKinds[valueType] === 'date') return writeValueText(defaultDate(context, defaultValue));
  try {
    readValueText(defaultValue, valueType);
    return defaultValue;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw new Failure(`The defaultValue of case field ${name} is no ${valueType}: ${error.message}`);
  }
}

/** A field for which nothing has been entered: its defaults and, where it has none, the value in force. */
export function prefilledField(context: RuleContext, definition: DerivedField, slot: string | null): EnteredField {
  const field = new EnteredField(context, definition, slot, null);
  field.start = defaultDate(context, definition.defaultStart);
  field.end = defaultDate(context, definition.defaultEnd);
  field.text = defaultText(context, definition);

  const hasOwner = definition.caseType !== 'Employee' || context.employee !== null;
  const known = hasOwner ? (context.caseValues.timelineOf(definition, slot)?.known ?? []) : [];
  const stored = entryAt(known, definition.timeType, context.evaluationDate);
  if (!stored) return field;
  field.text ??= stored.row.value;
  if (definition.timeType === 'Period' || definition.timeType === 'CalendarPeriod') {
    field.start ??= stored.start;
    field.end ??= stored.end;
  }
  return field;
}
