import { type Decimal, DEFAULT_CULTURE, Instant, type Period } from '@wagewright/values';

const UNIX_EPOCH = Instant.of(1970, 1, 1);
const TICKS_PER_MILLISECOND = 10_000n;
const MAX_FRACTION_DIGITS = 28;

function dateOf(moment: Instant): Date {
  return new Date(Number((moment.ticks - UNIX_EPOCH.ticks) / TICKS_PER_MILLISECOND));
}

/** The fonts of documents have no narrow spaces and no direction marks. */
function printable(text: string): string {
  return text.replace(/[\u2009\u202F]/g, '\u00A0').replace(/[\u200E\u200F\u061C]/g, '');
}

/** Writes numbers and dates as a culture does. Amounts are passed as text, so that they stay exact. */
export class Culture {
  private readonly numberFormats = new Map<string, Intl.NumberFormat>();
  private readonly dateFormats = new Map<string, Intl.DateTimeFormat>();
  /** With a fallback, so that an unknown culture does not take the host's. */
  private readonly locales: string[];

  constructor(readonly name: string) {
    this.locales = [name, DEFAULT_CULTURE];
  }

  get language(): string {
    return new Intl.Locale(this.name).language;
  }

  /** With as many places as it has, unless they are given. */
  number(value: Decimal, places = value.scale): string {
    return this.formatNumber(value, places, {});
  }

  money(value: Decimal, currency: string | null, places: number): string {
    return this.formatNumber(value, places, currency ? { style: 'currency', currency } : {});
  }

  percent(value: Decimal, places = Math.max(value.normalized().scale - 2, 0)): string {
    return this.formatNumber(value, places, { style: 'percent' });
  }

  date(moment: Instant, dateStyle: 'medium' | 'long' = 'medium'): string {
    return printable(this.dateFormat({ dateStyle }).format(dateOf(moment)));
  }

  dateAndTime(moment: Instant): string {
    return printable(this.dateFormat({ dateStyle: 'medium', timeStyle: 'short' }).format(dateOf(moment)));
  }

  days({ start, end }: Pick<Period, 'start' | 'end'>): string {
    const format = this.dateFormat({ day: 'numeric', month: 'short', year: 'numeric' });
    return printable(format.formatRange(dateOf(start), dateOf(end)));
  }

  /** A whole month goes by its name. */
  period(period: Pick<Period, 'start' | 'end'>): string {
    const { start, end } = period;
    const isMonth = start.day === 1 && start.addMonths(1).dayNumber === end.dayNumber + 1;
    return isMonth
      ? printable(this.dateFormat({ month: 'long', year: 'numeric' }).format(dateOf(start)))
      : this.days(period);
  }

  private formatNumber(value: Decimal, places: number, style: Intl.NumberFormatOptions): string {
    const digits = Math.min(places, MAX_FRACTION_DIGITS);
    const key = `${digits} ${style.style ?? ''} ${style.currency ?? ''}`;
    const format =
      this.numberFormats.get(key) ??
      new Intl.NumberFormat(this.locales, {
        ...style,
        numberingSystem: 'latn',
        signDisplay: 'negative',
        minimumFractionDigits: digits,
        maximumFractionDigits: digits,
      });
    this.numberFormats.set(key, format);
    return printable(format.format(value.toString() as Intl.StringNumericLiteral));
  }

  private dateFormat(options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
    const key = JSON.stringify(options);
    const format =
      this.dateFormats.get(key) ??
      new Intl.DateTimeFormat(this.locales, {
        ...options,
        timeZone: 'UTC',
        calendar: 'gregory',
        numberingSystem: 'latn',
      });
    this.dateFormats.set(key, format);
    return format;
  }
}
