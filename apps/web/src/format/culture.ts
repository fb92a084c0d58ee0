import { placesOf } from '@wagewright/banking';
import {
  Decimal,
  DEFAULT_CULTURE,
  Instant,
  isCulture,
  readValueText,
  TICKS_PER_MILLISECOND,
  type ValueContent,
  ValueError,
  type ValueType,
} from '@wagewright/values';
import { DateFormat } from './date-format';
import { NumberFormat } from './number-format';

export const HUNDRED = Decimal.fromInteger(100);
export const NO_VALUE = '–';

const UNIX_START = Instant.fromUnixMilliseconds(0);
const A_SUNDAY = Instant.of(2023, 1, 1);

type Localizations = Readonly<Record<string, string>> | null;

function toUnixMilliseconds(moment: Instant): number {
  return Number(moment.ticks / TICKS_PER_MILLISECOND - UNIX_START.ticks / TICKS_PER_MILLISECOND);
}

/** The date on the user's own calendar. */
export function today(): Instant {
  const date = new Date();
  return Instant.of(date.getFullYear(), date.getMonth() + 1, date.getDate());
}

export function now(): Instant {
  return Instant.fromUnixMilliseconds(Date.now());
}

/** How one user reads amounts, dates and names. Dates and times are the platform's, which are UTC. */
export class Culture {
  readonly name: string;
  readonly numbers: NumberFormat;
  readonly dates: DateFormat;
  private readonly days: Intl.DateTimeFormat;
  private readonly times: Intl.DateTimeFormat;

  constructor(name: string) {
    this.name = isCulture(name) ? name : DEFAULT_CULTURE;
    this.numbers = new NumberFormat(this.name);
    this.dates = new DateFormat(this.name);
    this.days = this.dateFormat({ dateStyle: 'medium' });
    this.times = this.dateFormat({ timeStyle: 'short' });
  }

  /** With two places, or more if it has more. */
  amount(value: Decimal | null): string {
    return value ? this.numbers.write(value, 2) : NO_VALUE;
  }

  /** Such as 703.50 USD. */
  money(value: Decimal, currency: string): string {
    return `${this.numbers.write(value, placesOf(currency))}\u00a0${currency}`;
  }

  difference(value: Decimal): string {
    return `${value.sign > 0 ? '+' : ''}${this.amount(value)}`;
  }

  count(value: number): string {
    return this.numbers.write(Decimal.fromInteger(value));
  }

  day(moment: Instant | null): string {
    return moment ? this.days.format(toUnixMilliseconds(moment)) : NO_VALUE;
  }

  /** The day, with the time unless it is the day's start or end. */
  moment(moment: Instant | null): string {
    if (!moment || moment.ticksOfDay === 0n || moment.equals(moment.endOfDay())) return this.day(moment);
    return `${this.day(moment)}, ${this.times.format(toUnixMilliseconds(moment))} UTC`;
  }

  period(start: Instant | null, end: Instant | null): string {
    if (start && end) return this.days.formatRange(toUnixMilliseconds(start), toUnixMilliseconds(end));
    if (start) return `from ${this.day(start)}`;
    return end ? `until ${this.day(end)}` : 'always';
  }

  date(moment: Instant, options: Intl.DateTimeFormatOptions): string {
    return this.dateFormat(options).format(toUnixMilliseconds(moment));
  }

  content(content: ValueContent, valueType: ValueType): string {
    if (content === null) return NO_VALUE;
    if (content instanceof Instant) return this.moment(content);
    if (typeof content === 'string') return content;
    if (typeof content === 'boolean') return content ? 'Yes' : 'No';
    if (typeof content === 'number') return this.wholeNumber(content, valueType);
    if (valueType === 'NumericBoolean') return content.isZero() ? 'No' : 'Yes';
    if (valueType === 'Percent') return `${this.numbers.write(content.times(HUNDRED))}\u00a0%`;
    return valueType === 'Money' ? this.amount(content) : this.numbers.write(content);
  }

  /** A stored case value. One that is not of its type is shown as it is. */
  value(text: string | null, valueType: ValueType): string {
    try {
      return this.content(readValueText(text, valueType), valueType);
    } catch (error) {
      if (error instanceof ValueError) return text ?? NO_VALUE;
      throw error;
    }
  }

  /** The endings under which a text for this culture is looked for, the best first. */
  get variants(): string[] {
    const [language = this.name] = this.name.split('-');
    return [this.name, language];
  }

  localized(text: string, localizations: Localizations): string {
    const entries = Object.entries(localizations ?? {});
    const textIn = (variant: string): string | undefined =>
      entries.find(([name]) => name.toLowerCase() === variant.toLowerCase())?.[1];
    return this.variants.map(textIn).find(Boolean) ?? text;
  }

  private wholeNumber(value: number, valueType: ValueType): string {
    if (valueType === 'Weekday' && value >= 0 && value <= 6)
      return this.date(A_SUNDAY.addDays(value), { weekday: 'long' });
    if (valueType === 'Month' && value >= 1 && value <= 12)
      return this.date(A_SUNDAY.addMonths(value - 1), { month: 'long' });
    return valueType === 'Year' ? String(value) : this.count(value);
  }

  private dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    return new Intl.DateTimeFormat(this.name, { ...options, timeZone: 'UTC', calendar: 'gregory' });
  }
}
