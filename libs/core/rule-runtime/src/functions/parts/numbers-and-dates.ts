import { Decimal, Instant, type RoundingMode } from '@wagewright/values';
import { roundToStep } from '../../extensions/decimal-extensions';
import { functionPart } from '../composition';

/** Rounding, sums and dates for TypeScript rules. */
export class NumbersAndDates extends functionPart() {
  round(value: Decimal | null, decimals: number, mode: RoundingMode): Decimal | null {
    return value && value.round(decimals, mode);
  }

  roundToStep(value: Decimal | null, step: Decimal, mode: RoundingMode): Decimal | null {
    return value && roundToStep(value, step, mode);
  }

  sum(values: readonly Decimal[]): Decimal {
    return Decimal.sum(values);
  }

  dateOf(year: number, month: number, day: number): Instant {
    return Instant.of(year, month, day);
  }

  parseDate(text: string): Instant {
    return Instant.parse(text);
  }
}
