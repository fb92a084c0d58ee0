import { Decimal, readValueText, TICKS_PER_SECOND, writeValueText } from '@wagewright/values';
import { Entry } from '../case-values/entry';
import { applyOperations } from '../case-values/operations';
import { entryAt } from '../case-values/stretches';
import { newestFirst } from '../case-values/timeline';
import type { DerivedField } from '../derivation/cases';
import type { DerivedPayroll } from '../derivation/derived-payroll';
import {
  type CancelledChange,
  type CaseChangeInput,
  type CaseInput,
  type CaseValueRow,
  fromTicks,
  type Ticks,
} from '../model';
import { refuse } from './refusal';

export function aSecondAfter(created: Ticks): Ticks {
  return (BigInt(created) + TICKS_PER_SECOND).toString();
}

function reset(row: CaseValueRow, { valueType }: DerivedField): string | null {
  const content = readValueText(row.value, valueType);
  if (typeof content === 'boolean') return 'false';
  return typeof content === 'number' || content instanceof Decimal ? '0' : row.value;
}

function inverted(row: CaseValueRow, { valueType }: DerivedField): string | null {
  const content = readValueText(row.value, valueType);
  if (typeof content === 'boolean') return writeValueText(!content);
  if (typeof content === 'number') return writeValueText(0 - content);
  return content instanceof Decimal ? writeValueText(content.negated()) : row.value;
}

/** What was in force before, where the cancelled value starts. */
function previous(row: CaseValueRow, field: DerivedField, rows: readonly CaseValueRow[]): Entry | undefined {
  const created = fromTicks(row.created);
  const entered = rows
    .filter((other) => other.fieldName === row.fieldName && other.slot === row.slot)
    .filter(({ divisionId, forecast }) => divisionId === row.divisionId && (forecast ?? row.forecast) === row.forecast)
    .map((other) => new Entry(other))
    .filter((entry) => entry.created.isBefore(created) || entry.row.operation === 'Withdraw')
    .sort(newestFirst);
  const older = applyOperations(entered);
  const atStart = row.start === null ? undefined : entryAt(older, field.timeType, fromTicks(row.start));
  return atStart ?? entryAt(older, field.timeType, created);
}

function replacementOf(row: CaseValueRow, field: DerivedField, rows: readonly CaseValueRow[]): string | null {
  const byTimeType = field.timeType === 'Moment' ? 'Reset' : 'Previous';
  switch (field.cancellationMode === 'TimeType' ? byTimeType : field.cancellationMode) {
    case 'Previous':
      return previous(row, field, rows)?.row.value ?? reset(row, field);
    case 'Keep':
      return row.value;
    case 'Reset':
      return reset(row, field);
    case 'Invert':
      return inverted(row, field);
  }
}

/** To bring back what was there before, the value is removed: one replacement could not stand for all that it hid. */
function isWithdrawn(row: CaseValueRow, { timeType, cancellationMode }: DerivedField): boolean {
  const restoresPrevious = cancellationMode === 'TimeType' || cancellationMode === 'Previous';
  return row.operation === 'End' || (timeType !== 'Moment' && restoresPrevious);
}

/** Two values of a field cannot have the same `created`, and that must not stand in the way of a cancellation. */
function freeMoment(row: CaseValueRow, rows: readonly CaseValueRow[]): Ticks {
  const taken = new Set(rows.filter(({ fieldName }) => fieldName === row.fieldName).map(({ created }) => created));
  let ticks = BigInt(aSecondAfter(row.created));
  while (taken.has(ticks.toString())) ticks++;
  return ticks.toString();
}

/** The values that undo a stored change. Each has the id of the value that it cancels as its `position`. */
export function cancellingInput(
  payroll: DerivedPayroll,
  { case: input, withdraw }: CaseChangeInput,
  cancelled: CancelledChange,
  rows: readonly CaseValueRow[],
): CaseInput {
  const definition = payroll.cases.findInAnyLayer(input.caseName);
  if (definition?.name !== cancelled.caseName) {
    refuse('CaseUnknown', input, `The change to cancel is of case ${cancelled.caseName}, not of ${input.caseName}`);
  }
  if (definition.cancellationType !== 'Case' && !withdraw) {
    refuse(
      'CaseInvalid',
      input,
      `Case ${definition.name} cannot be cancelled. Set its cancellationType to Case, or remove a mistaken change with withdraw: true`,
    );
  }
  if (input.values.length > 0) refuse('CaseInvalid', input, 'A cancellation cannot have values of its own');

  const values = rows
    .filter(({ id }) => cancelled.valueIds.includes(id))
    .map((row) => {
      const field = payroll.fields.find(row.fieldName);
      if (!field) refuse('CaseInvalid', input, `Case field ${row.fieldName} is no longer in this payroll`);
      const operation = withdraw || isWithdrawn(row, field) ? ('Withdraw' as const) : null;
      // A withdrawal's value only tells rules and people what counts in the original's place.
      const value = replacementOf(row, operation ? { ...field, cancellationMode: 'TimeType' } : field, rows);
      const created = operation ? freeMoment(row, rows) : aSecondAfter(row.created);
      return { ...row, position: row.id, value, operation, created, culture: null };
    });
  return { ...input, values, relatedCases: [] };
}
