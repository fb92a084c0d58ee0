import { contentKinds } from '@wagewright/values';
import { isSameValue } from '../case-values/operations';
import type { CaseValueRow, NewCaseValue, Warning } from '../model';
import type { EnteredField } from './pending-case';

/**
 * Amounts of one day add up, so a second equal one may be a slip or may be meant. Either way its fate is told.
 * `rows` are the stored values of the same field, slot and division.
 */
export function warnOfRepeatedAmount(
  value: NewCaseValue,
  { name, definition }: EnteredField,
  rows: readonly CaseValueRow[],
  isStored: boolean,
): Warning[] {
  const addsUp = definition.timeType === 'Moment' && contentKinds[definition.valueType] === 'decimal';
  if (!addsUp || value.cancelsId !== null) return [];
  const cancelledIds = new Set(rows.map(({ cancelsId }) => cancelsId));
  const same = rows.filter(
    (row) =>
      row.start === value.start &&
      row.cancelsId === null &&
      !cancelledIds.has(row.id) &&
      isSameValue(row.value, value.value),
  );
  // With the first one's `created`, it comes from a file that is read again.
  if (same.length === 0 || same.some(({ created }) => created === value.created)) return [];
  const fate = isStored
    ? 'and this one is paid on top of it.'
    : 'so this one is not stored. To pay both, give it another date or time of day.';
  return [{ code: 'amount-repeated', message: `${name} has the same amount on that date already, ${fate}` }];
}
