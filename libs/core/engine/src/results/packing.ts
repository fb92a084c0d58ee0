import type { Decimal } from '@wagewright/values';
import type { AmountDetails, PackedResults, PayrunResult, ResultLayout } from '../model';
import type { DecimalText } from '../model/wire';
import { LayoutIndex } from './result-set';

/** A wage type's or collector's result, rounded for storing. */
export interface Amount extends Omit<AmountDetails, 'position'> {
  readonly value: Decimal;
}

/** What a pass leaves. The amounts are in the order of the layout; null is no result. */
export interface PeriodResults {
  readonly layout: ResultLayout;
  readonly culture: string;
  readonly amounts: readonly (Amount | null)[];
  readonly payrunResults: readonly PayrunResult[];
}

export function isEmpty({ amounts, payrunResults }: PeriodResults): boolean {
  return amounts.every((amount) => !amount || amount.value.isZero()) && payrunResults.every(({ value }) => !value);
}

/** Packs the results of a batch, which share a few layouts. */
export class Packer {
  readonly layouts: ResultLayout[] = [];
  private readonly indexes = new Map<ResultLayout, LayoutIndex>();

  indexOf(layout: ResultLayout): LayoutIndex {
    const index = this.indexes.get(layout) ?? new LayoutIndex(layout);
    this.indexes.set(layout, index);
    return index;
  }

  pack({ layout, culture, amounts, payrunResults }: PeriodResults): PackedResults {
    if (!this.layouts.includes(layout)) this.layouts.push(layout);
    const details: AmountDetails[] = [];
    const texts: (DecimalText | null)[] = [];
    for (const amount of amounts) {
      const position = texts.push(amount ? amount.value.toString() : null) - 1;
      if (!amount || !(amount.tags || amount.attributes || amount.customResults)) continue;
      details.push({ position, tags: amount.tags, attributes: amount.attributes, customResults: amount.customResults });
    }
    return {
      layout: this.layouts.indexOf(layout),
      culture,
      amounts: texts,
      details: details.length > 0 || payrunResults.length > 0 ? { amounts: details, payrunResults } : null,
    };
  }
}
