import type { Decimal } from '@wagewright/values';
import type { AmountDetails, PackedResults, PayrunResult, ResultLayout } from '../model';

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

  pack({ layout, culture, amounts, payrunResults }: PeriodResults): PackedResults {
    if (!this.layouts.includes(layout)) this.layouts.push(layout);
    const details: AmountDetails[] = [];
    for (const [position, amount] of amounts.entries()) {
      if (!amount || !(amount.tags || amount.attributes || amount.customResults)) continue;
      details.push({ position, tags: amount.tags, attributes: amount.attributes, customResults: amount.customResults });
    }
    return {
      layout: this.layouts.indexOf(layout),
      culture,
      amounts: amounts.map((amount) => amount?.value.toString() ?? null),
      details: details.length > 0 || payrunResults.length > 0 ? { amounts: details, payrunResults } : null,
    };
  }
}
