import { Instant, monthNames } from '@wagewright/values';

export type DateOrder = 'dmy' | 'mdy';

/** What a text comes to with the day first, and with the month first. Null where it is no date. */
export interface DateReadings extends Readonly<Record<DateOrder, Instant | null>> {
  /** The text itself says which is which. */
  readonly isPlain: boolean;
  readonly hasShortYear: boolean;
}

const MAX_DATE_LENGTH = 64;
const FIRST_SHORT_YEAR = 1950;
const MONTH_LANGUAGES = ['en', 'de', 'fr', 'es', 'it', 'nl', 'pt', 'sv'];
const TIME = /(?:,? |T)(\d{1,2}):(\d\d)(?::(\d\d(?:\.\d{1,7})?))? ?([ap]m)? ?(?:Z|UTC)?$/i;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?,? /i;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$|^((?:19|20)\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)$/;
const DAY_AND_NAME = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[-/ ]?(?:de |of )?(\p{L}{3,})\.?,?[-/ ]?(?:de )?(\d{4}|\d\d)$/u;
const NAME_AND_DAY = /^(\p{L}{3,})\.?[- ](\d\d?)(?:st|nd|rd|th)?,?[- ](\d{4}|\d\d)$/u;

let namedMonths: (readonly [name: string, month: number])[] | undefined;

/** 0 unless the word begins the name of just one month. */
function parseMonthName(word: string): number {
  namedMonths ??= MONTH_LANGUAGES.flatMap((language) => {
    const format = new Intl.DateTimeFormat(language, { month: 'long', timeZone: 'UTC' });
    return monthNames.map((_, index) => [format.format(Date.UTC(2001, index, 1)).toLowerCase(), index + 1] as const);
  }).concat([['mrz', 3]]);
  const months = new Set(namedMonths.filter(([name]) => name.startsWith(word.toLowerCase())).map(([, month]) => month));
  const [month = 0, rival] = months;
  return rival === undefined ? month : 0;
}

function fullYear(year: string): number {
  return year.length > 2 ? Number(year) : FIRST_SHORT_YEAR + ((Number(year) + 100 - (FIRST_SHORT_YEAR % 100)) % 100);
}

function twoDigits(number: number | string): string {
  return String(number).padStart(2, '0');
}

function toIsoTime(text: string): string {
  const [, hour = '0', minute = '00', second = '00', half] = TIME.exec(text) ?? [];
  const hours = half && Number(hour) <= 12 ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : hour;
  return `${twoDigits(hours)}:${minute}:${second}`;
}

export function parseDateReadings(written: string): DateReadings {
  const text = written.slice(0, MAX_DATE_LENGTH).replace(/\s+/g, ' ');
  const plain = (moment: Instant | null, year = ''): DateReadings => ({
    dmy: moment,
    mdy: moment,
    isPlain: true,
    hasShortYear: year.length === 2,
  });
  const iso = Instant.tryParse(text);
  if (iso) return plain(iso);

  const dayText = text.replace(TIME, '').replace(WEEKDAY, '');
  const at = (year = '', month: string | number = 0, day = ''): Instant | null =>
    Instant.tryParse(`${fullYear(year)}-${twoDigits(month)}-${twoDigits(day)}T${toIsoTime(text)}`);
  let parts = YEAR_FIRST.exec(dayText)?.slice(1).filter(Boolean);
  if (parts) return plain(at(parts[0], parts[1], parts[2]));
  parts = DAY_AND_NAME.exec(dayText)?.slice(1);
  if (parts) return plain(at(parts[2], parseMonthName(parts[1] ?? ''), parts[0]), parts[2]);
  parts = NAME_AND_DAY.exec(dayText)?.slice(1);
  if (parts) return plain(at(parts[2], parseMonthName(parts[0] ?? ''), parts[1]), parts[2]);

  const [, first, separator, second, year] = YEAR_LAST.exec(dayText) ?? [];
  if (year === undefined) return plain(null);
  // Wherever dates are written with points, the day comes first.
  if (separator === '.') return plain(at(year, second, first), year);
  return {
    dmy: at(year, second, first),
    mdy: at(year, first, second),
    isPlain: false,
    hasShortYear: year.length === 2,
  };
}
