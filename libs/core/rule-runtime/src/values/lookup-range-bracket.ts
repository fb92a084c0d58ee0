import type { LookupBracket } from '@wagewright/engine';
import { Decimal } from '@wagewright/values';

export class LookupRangeBracket {
  readonly key: string;
  readonly value: string;
  readonly rangeStart: Decimal;
  readonly rangeEnd: Decimal;
  readonly rangeValue: Decimal | null;

  constructor(bracket: LookupBracket) {
    this.key = bracket.key;
    this.value = bracket.value;
    this.rangeStart = bracket.rangeStart;
    this.rangeEnd = bracket.rangeEnd;
    this.rangeValue = bracket.rangeValue;
  }

  get isUnlimited(): boolean {
    return this.rangeEnd.equals(Decimal.maxValue);
  }
}
