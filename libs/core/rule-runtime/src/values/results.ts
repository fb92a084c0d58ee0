import type { FoundOwnedCustomResult, FoundResult } from '@wagewright/engine';
import { Decimal, type Instant } from '@wagewright/values';
import type { Dictionary } from '../dotnet';
import { fromJsonObject, ValueHolder } from './plain-values';

/** A stored result of any kind. The API table says which kind has which of the names. */
export class StoredResult extends ValueHolder {
  readonly wageTypeNumber: Decimal | null;
  readonly name: string;
  readonly source: string | null;
  readonly start: Instant;
  readonly end: Instant;
  readonly value: Decimal;
  readonly tags: string[];
  readonly attributes: Dictionary<string, unknown> | null;

  constructor(found: FoundResult | FoundOwnedCustomResult) {
    super();
    this.wageTypeNumber = found.wageTypeNumber;
    this.name = found.name;
    this.source = 'source' in found ? found.source : null;
    this.start = found.period.start;
    this.end = found.period.end;
    this.value = found.value;
    this.tags = [...(found.tags ?? [])];
    this.attributes = fromJsonObject(found.attributes);
  }

  static toDecimal(result: StoredResult | null): Decimal {
    return result?.value ?? Decimal.zero;
  }

  static toNullableDecimal(result: StoredResult | null): Decimal | null {
    return result?.value ?? null;
  }
}

export function storedResults(found: readonly FoundResult[]): StoredResult[] {
  return found.map((result) => new StoredResult(result));
}

export function sumValues(results: Iterable<{ readonly value: Decimal }>): Decimal {
  let total = Decimal.zero;
  for (const { value } of results) total = total.plus(value);
  return total;
}

export const resultSequences = {
  values: (results: Iterable<StoredResult>) => Array.from(results, ({ value }) => value),
  sum: sumValues,
};
