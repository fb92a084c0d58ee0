import { contentKinds, Decimal, numericValueOf, type ValueContent } from '@wagewright/values';
import type { FieldFacts, FieldReading } from '../scopes';

/** Whether a field's slices are numbers that each hold throughout, so that adding them is questionable. */
export function isRate({ timeType, valueType }: FieldFacts): boolean {
  const kind = contentKinds[valueType];
  if (timeType === 'Period') return kind === 'decimal' || kind === 'integer';
  return timeType === 'CalendarPeriod' && kind === 'integer';
}

/** A field as one value. */
export function totalOf({ field, slices }: FieldReading): ValueContent {
  if (slices.length <= 1 || field.timeType === 'Timeless') return slices[0]?.value ?? null;
  const values = slices.map(({ value }) => value).filter((value) => value !== null);
  const [first, ...later] = values.map(numericValueOf).filter((value) => value !== null);
  const isDecimal = contentKinds[field.valueType] === 'decimal';
  if (first && isRate(field)) {
    // Existing regulations rely on this rule: 13 and 13 give 13, but 50 and 75 give 125.
    const total = first.plus(Decimal.sum(later.filter((value) => !value.equals(first))));
    return isDecimal ? total : total.toInteger();
  }
  return first && isDecimal ? first.plus(Decimal.sum(later)) : (values.at(-1) ?? null);
}
