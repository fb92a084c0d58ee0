import type { CaseValueRow } from '@wagewright/engine';
import type { SheetValue } from '@wagewright/files/node';
import { contentKinds, numericValueOf, readValueText, writeValueText } from '@wagewright/values';

function isSameValue(stored: CaseValueRow, { value, field, start, end }: SheetValue): boolean {
  const [left, right] = [stored.value, value].map((text) => {
    const content = readValueText(text, field.valueType);
    return writeValueText(numericValueOf(content)?.normalized() ?? content);
  });
  return (
    left === right &&
    stored.start === (start?.ticks.toString() ?? null) &&
    stored.end === (end?.ticks.toString() ?? null)
  );
}

/** An ending is stored from the day after the last. */
function isSameEntry(stored: CaseValueRow, value: SheetValue): boolean {
  if (value.operation !== (stored.operation === 'KeepUnpaid' ? null : stored.operation)) return false;
  if (value.operation !== 'End') return isSameValue(stored, value);
  return stored.start === value.end?.startOfDay().addDays(1).ticks.toString();
}

/** Amounts on one day add up, where any other value takes the place of an earlier one. */
export function addsUp({ field }: SheetValue): boolean {
  return field.timeType === 'Moment' && contentKinds[field.valueType] === 'decimal';
}

function startTicksOf({ start }: SheetValue): bigint {
  return start?.ticks ?? 0n;
}

/** One employee's values in a sheet, beside those that are stored. It keeps a second import from entering them again. */
export class ValueHistory {
  private readonly repeated = new Set<SheetValue>();
  private readonly warnings = new Map<SheetValue, string>();

  constructor(values: readonly SheetValue[], allStored: readonly CaseValueRow[], divisionId: number) {
    for (const ofField of Map.groupBy(values, ({ field, slot }) => `${field.name}\0${slot}`).values()) {
      const [first] = ofField.sort((left, right) => Number(startTicksOf(left) - startTicksOf(right)));
      if (!first) continue;
      const stored = allStored
        .filter((row) => row.fieldName === first.field.name && row.slot === first.slot)
        .filter((row) => row.forecast === null && (row.divisionId ?? divisionId) === divisionId)
        .sort((left, right) => Number(BigInt(left.created) - BigInt(right.created)));
      if (addsUp(first)) this.compareAmounts(ofField, stored);
      else this.compareTimeline(ofField, stored);
    }
  }

  isRepeated(value: SheetValue): boolean {
    return this.repeated.has(value);
  }

  warningFor(value: SheetValue): string | undefined {
    return this.warnings.get(value);
  }

  private compareAmounts(values: readonly SheetValue[], stored: readonly CaseValueRow[]): void {
    const cancelledIds = new Set(stored.map(({ cancelsId }) => cancelsId));
    const counting = stored.filter(({ id, cancelsId }) => cancelsId === null && !cancelledIds.has(id));
    const byStart = Map.groupBy(counting, ({ start }) => start);
    for (const value of values) {
      const sameDay = byStart.get(startTicksOf(value).toString()) ?? [];
      if (sameDay.some((row) => isSameValue({ ...row, end: null }, value))) this.repeated.add(value);
      else if (sameDay.length > 0)
        this.warnings.set(
          value,
          `The employee has ${sameDay.map((row) => row.value).join(' and ')} on this date already, and ${value.value} is added to it`,
        );
    }
  }

  private compareTimeline(values: readonly SheetValue[], stored: readonly CaseValueRow[]): void {
    const withdrawnIds = new Set(
      stored.filter(({ operation }) => operation === 'Withdraw').map(({ cancelsId }) => cancelsId),
    );
    const counting = stored.filter(({ id, operation }) => operation !== 'Withdraw' && !withdrawnIds.has(id));
    const latest = counting.slice(-values.length);
    if (values.every((value, index) => latest[index] && isSameEntry(latest[index], value)))
      for (const value of values) this.repeated.add(value);
  }
}
