import { currencyOfCulture } from '@wagewright/values';

/** Stands for the digits in a pattern. */
export const DIGITS = '\0';
export interface NumberPatterns {
  readonly positive: string;
  readonly negative: string;
}

export interface CultureSymbols {
  readonly decimalSeparator: string;
  readonly groupSeparator: string;
  /** The size of the digit groups before the last three digits: 2 in India. */
  readonly groupSize: number;
  readonly percent: NumberPatterns;
  /** Null where the culture's currency is not known. */
  readonly currency: (NumberPatterns & { readonly places: number }) | null;
  readonly dateSeparator: string;
  readonly monthNames: readonly string[];
  readonly shortMonthNames: readonly string[];
  readonly dayNames: readonly string[];
  readonly shortDayNames: readonly string[];
  readonly datePatterns: Readonly<Record<'d' | 'D' | 't' | 'T' | 'M' | 'Y', string>>;
}

export const WEEKDAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');

export const invariantSymbols: CultureSymbols = {
  decimalSeparator: '.',
  groupSeparator: ',',
  groupSize: 3,
  percent: { positive: `${DIGITS} %`, negative: `-${DIGITS} %` },
  currency: { positive: `¤${DIGITS}`, negative: `(¤${DIGITS})`, places: 2 },
  dateSeparator: '/',
  monthNames: MONTH_NAMES,
  shortMonthNames: MONTH_NAMES.map((name) => name.slice(0, 3)),
  dayNames: WEEKDAY_NAMES,
  shortDayNames: WEEKDAY_NAMES.map((name) => name.slice(0, 3)),
  datePatterns: { d: 'MM/dd/yyyy', D: 'dddd, dd MMMM yyyy', t: 'HH:mm', T: 'HH:mm:ss', M: 'MMMM dd', Y: 'yyyy MMMM' },
};

const DAY = 86_400_000;
/** 2 January 1970, 03:04:05. Each part has one digit, so that padding shows. */
const SAMPLE_MOMENT = DAY + ((3 * 60 + 4) * 60 + 5) * 1000;
/** 4 January 1970. */
const FIRST_SUNDAY = 3 * DAY;
const DIGIT_PARTS = ['group', 'decimal', 'fraction'];

function numberPatterns(format: Intl.NumberFormat): NumberPatterns {
  const patternFor = (sample: number): string =>
    format
      .formatToParts(sample)
      .filter(({ type }) => !DIGIT_PARTS.includes(type))
      .map(({ type, value }) => (type === 'integer' ? DIGITS : value))
      .join('');
  return { positive: patternFor(1), negative: patternFor(-1) };
}

function currencyPatterns(locales: string[], name: string): CultureSymbols['currency'] {
  const currency = currencyOfCulture(name);
  if (!currency) return null;
  const format = new Intl.NumberFormat(locales, { style: 'currency', currency });
  return { ...numberPatterns(format), places: format.resolvedOptions().maximumFractionDigits ?? 2 };
}

function datePattern(parts: readonly Intl.DateTimeFormatPart[]): string {
  const hasHalfDays = parts.some(({ type }) => type === 'dayPeriod');
  const letters: Partial<Record<string, string>> = { day: 'd', month: 'M', hour: hasHalfDays ? 'h' : 'H' };
  const fixed: Partial<Record<string, string>> = {
    year: 'yyyy',
    weekday: 'dddd',
    minute: 'mm',
    second: 'ss',
    dayPeriod: 'tt',
  };
  function patternOf({ type, value }: Intl.DateTimeFormatPart): string {
    if (type === 'month' && !/^\d/.test(value)) return 'MMMM';
    return fixed[type] ?? letters[type]?.repeat(value.length) ?? `"${value.replaceAll('\u202F', ' ')}"`;
  }
  return parts.map(patternOf).join('');
}

/** From the Unicode data that .NET also uses on Linux. */
export function loadCultureSymbols(name: string): CultureSymbols {
  // With a fallback, so that an unknown culture does not take the host's.
  const locales = [name, 'en-US'];
  const dateFormat = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locales, { ...options, timeZone: 'UTC', calendar: 'gregory', numberingSystem: 'latn' });
  const dateParts = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormatPart[] =>
    dateFormat(options).formatToParts(SAMPLE_MOMENT);
  const months = (format: Intl.DateTimeFormat): string[] =>
    MONTH_NAMES.map((_, index) => format.format(index * 31 * DAY));
  const days = (format: Intl.DateTimeFormat): string[] =>
    WEEKDAY_NAMES.map((_, index) => format.format(FIRST_SUNDAY + index * DAY));
  const number = new Intl.NumberFormat(locales, { numberingSystem: 'latn' }).formatToParts(1_234_567.5);
  const shortDate = dateParts({ dateStyle: 'short' });
  return {
    decimalSeparator: number.find(({ type }) => type === 'decimal')?.value ?? '.',
    groupSeparator: number.find(({ type }) => type === 'group')?.value ?? '',
    groupSize: number.filter(({ type }) => type === 'integer').at(-2)?.value.length ?? 3,
    percent: numberPatterns(new Intl.NumberFormat(locales, { style: 'percent' })),
    currency: currencyPatterns(locales, name),
    dateSeparator: shortDate.find(({ type }) => type === 'literal')?.value ?? '/',
    monthNames: months(dateFormat({ month: 'long' })),
    shortMonthNames: months(dateFormat({ month: 'short' })),
    dayNames: days(dateFormat({ weekday: 'long' })),
    shortDayNames: days(dateFormat({ weekday: 'short' })),
    datePatterns: {
      d: datePattern(shortDate),
      D: datePattern(dateParts({ dateStyle: 'full' })),
      t: datePattern(dateParts({ timeStyle: 'short' })),
      T: datePattern(dateParts({ timeStyle: 'medium' })),
      M: datePattern(dateParts({ month: 'long', day: 'numeric' })),
      Y: datePattern(dateParts({ month: 'long', year: 'numeric' })),
    },
  };
}
