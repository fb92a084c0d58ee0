import { Decimal, type Instant, numericValueOf } from '@wagewright/values';
import { toInt, type TypeArgument } from '../dotnet';
import { roundTickToHour } from '../extensions/date-extensions';
import { DatePeriod, totalDuration } from './date-period';
import { PayrollValue } from './payroll-value';
import { spanSequences } from './span';
import { valueOrDefault } from './type-conversion';

/** A value with the time in which it holds. */
export class PeriodValue extends PayrollValue {
  constructor(
    readonly start: Instant | null,
    readonly end: Instant | null,
    value: unknown,
  ) {
    super(value);
  }

  static over(period: DatePeriod, value: unknown): PeriodValue {
    return new PeriodValue(period.start, period.end, value);
  }

  get period(): DatePeriod {
    return new DatePeriod(this.start, this.end && roundTickToHour(this.end));
  }

  override valueAs(type: TypeArgument, defaultValue: unknown): unknown {
    return valueOrDefault(type, this.value, defaultValue);
  }

  toRoundedInt(): number {
    return toInt(this.value);
  }
}

function periodsOf(values: Iterable<PeriodValue>): DatePeriod[] {
  return Array.from(values, ({ period }) => period);
}

function totalDaysByValue(values: Iterable<PeriodValue>, includeEndDay: boolean | null): Decimal {
  const products = Array.from(values, ({ period, end, value }) => {
    const wholeDays = period.duration.days;
    const days = wholeDays + Number(includeEndDay ?? end?.ticksOfDay === 0n);
    return wholeDays === 0 ? Decimal.zero : (numericValueOf(value) ?? Decimal.zero).times(Decimal.fromInteger(days));
  });
  return Decimal.sum(products);
}

export const periodValueSequences = {
  getPeriods: periodsOf,
  getPeriod: (values: Iterable<PeriodValue>) => spanSequences.limits(periodsOf(values)),
  getPeriodStart: (values: Iterable<PeriodValue>) => spanSequences.limits(periodsOf(values))?.start ?? null,
  getPeriodEnd: (values: Iterable<PeriodValue>) => spanSequences.limits(periodsOf(values))?.end ?? null,
  getPeriodStarts: (values: Iterable<PeriodValue>) => periodsOf(values).map(({ start }) => start),
  getPeriodEnds: (values: Iterable<PeriodValue>) => periodsOf(values).map(({ end }) => end),
  getDurations: (values: Iterable<PeriodValue>) => periodsOf(values).map(({ duration }) => duration),
  totalDuration: (values: Iterable<PeriodValue>) => totalDuration(periodsOf(values)),
  totalDaysByValue,
};
