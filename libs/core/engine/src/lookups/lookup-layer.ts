import { Decimal } from '@wagewright/values';
import { lastIndexAtOrBelow, type LookupValue, type RangedValue, sortedByRange } from './lookup-values';

interface RangeIndex {
  readonly all: readonly RangedValue[];
  readonly byKey: ReadonlyMap<string, readonly RangedValue[]>;
}

/** The values that one layer gives a lookup. Each index is built when it is first needed. */
export class LookupLayer {
  private keyIndex: Map<string, LookupValue> | null = null;
  private rangeIndex: RangeIndex | null = null;

  constructor(
    private readonly values: readonly LookupValue[],
    private readonly rangeSize: Decimal | null,
  ) {}

  byKey(key: string): LookupValue | undefined {
    // Reversed, so that the first value of a repeated key stays.
    this.keyIndex ??= new Map(this.values.toReversed().map((value) => [value.comparableKey, value]));
    return this.keyIndex.get(key);
  }

  byRange(amount: Decimal, key: string | null): LookupValue | undefined {
    const { all, byKey } = (this.rangeIndex ??= this.indexRanges());
    const upperBound = all.at(-1)?.rangeValue.plus(this.rangeSize ?? Decimal.zero);
    if (!upperBound || amount.greaterThan(upperBound)) return undefined;
    const candidates = key === null ? all : (byKey.get(key) ?? []);
    return candidates[lastIndexAtOrBelow(candidates, amount)];
  }

  private indexRanges(): RangeIndex {
    const all = sortedByRange(this.values);
    return { all, byKey: Map.groupBy(all, (value) => value.comparableKey) };
  }
}
