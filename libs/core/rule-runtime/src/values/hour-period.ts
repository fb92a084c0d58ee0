import { Decimal, type Instant, TICKS_PER_HOUR } from '@wagewright/values';
import { TimeSpan } from '../dotnet';
import { Span } from './span';

function hoursToTicks(hours: Decimal): bigint {
  return BigInt(hours.times(Decimal.fromInteger(TICKS_PER_HOUR)).round(0, 'halfEven').coefficient);
}

/** Hours of a day, such as 8.5 to 17. */
export class HourPeriod extends Span<Decimal> {
  constructor(start: Decimal | null, end: Decimal | null) {
    super(start ?? Decimal.zero, end ?? Decimal.zero);
  }

  static fromStart(start: Decimal, hours: Decimal): HourPeriod {
    return new HourPeriod(start, start.plus(hours));
  }

  static fromEnd(hours: Decimal, end: Decimal): HourPeriod {
    return new HourPeriod(end.minus(hours), end);
  }

  get hours(): Decimal {
    return this.end.minus(this.start);
  }

  get duration(): TimeSpan {
    return new TimeSpan(hoursToTicks(this.hours));
  }

  getStartDate(day: Instant): Instant {
    return day.startOfDay().addTicks(hoursToTicks(this.start));
  }

  getEndDate(day: Instant): Instant {
    return day.startOfDay().addTicks(hoursToTicks(this.end));
  }

  intersectHours(other: HourPeriod): Decimal {
    const shared = this.intersect(other);
    return shared ? shared.end.minus(shared.start) : Decimal.zero;
  }

  override toString(): string {
    return `${this.start.toString()} - ${this.end.toString()}`;
  }

  protected between(start: Decimal, end: Decimal): HourPeriod {
    return new HourPeriod(start, end);
  }
}
