import { daysInMonth, Instant } from '@wagewright/values';

type Part = 'year' | 'month' | 'day';

const YEAR_FIRST: readonly Part[] = ['year', 'month', 'day'];
const DATE = /^(\d{1,4})[^\d:]{1,2}(\d{1,2})[^\d:]{1,2}(\d{1,4})\.?(?:[T, ]+(\d{1,2}):(\d\d))?$/;
/** `26` must not be taken for a year. */
const FIRST_YEAR = 1000;

function padded(number: number, length = 2): string {
  return String(number).padStart(length, '0');
}

/** Writes and reads dates in digits, in the order of one culture. A date that starts with its year is always read as such. */
export class DateFormat {
  private readonly order: readonly Part[];
  private readonly separator: string;

  constructor(culture: string) {
    const options = { year: 'numeric', month: '2-digit', day: '2-digit', calendar: 'gregory' } as const;
    const parts = new Intl.DateTimeFormat(culture, options).formatToParts(0);
    const order = parts.flatMap(({ type }) => YEAR_FIRST.filter((part) => part === type));
    this.order = order[0] === 'year' ? YEAR_FIRST : order;
    this.separator = /[./-]/.exec(parts.find(({ type }) => type === 'literal')?.value ?? '')?.[0] ?? '/';
  }

  /** Such as `dd.mm.yyyy`. */
  pattern(hasTime: boolean): string {
    const letters = { year: 'yyyy', month: 'mm', day: 'dd' };
    return this.order.map((part) => letters[part]).join(this.separator) + (hasTime ? ' hh:mm' : '');
  }

  write(moment: Instant, hasTime: boolean): string {
    const date = this.order.map((part) => padded(moment[part], part === 'year' ? 4 : 2)).join(this.separator);
    return hasTime ? `${date} ${moment.toString().replace(/.*T(\d\d:\d\d).*/, '$1')}` : date;
  }

  /** Null for text that is no date here. */
  read(text: string, mayHaveTime: boolean): Instant | null {
    const [, first, second, third, hourText, minuteText] = DATE.exec(text.trim()) ?? [];
    if (first === undefined || (hourText !== undefined && !mayHaveTime)) return null;
    const order = first.length === 4 ? YEAR_FIRST : this.order;
    const [year = 0, month = 0, day = 0] = YEAR_FIRST.map((part) =>
      Number([first, second, third][order.indexOf(part)]),
    );
    const [hour, minute] = [Number(hourText ?? 0), Number(minuteText ?? 0)];
    const isDate = year >= FIRST_YEAR && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    return isDate && hour < 24 && minute < 60 ? Instant.of(year, month, day, hour, minute) : null;
  }
}
