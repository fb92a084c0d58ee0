import { type Instant, quote, ValueError } from '@wagewright/values';
import { type CultureInfo, INVARIANT } from './culture';
import type { CultureSymbols } from './culture-symbols';
import { formatFraction } from './fraction-format';
import { TimeSpan } from './time-span';
/** A run of one letter, quoted text, an escaped character, or any other. */
export const FORMAT_PART = /(\.?F+|([dMyHhmsftgKz])\2*|[%/])|'([^']*)'|"([^"]*)"|\\?(.)/gs;
const ROUND_TRIP = "yyyy-MM-ddTHH:mm:ss.fffffff'Z'";

const sameInAllCultures = new Map([
  ['o', ROUND_TRIP],
  ['O', ROUND_TRIP],
  ['s', 'yyyy-MM-ddTHH:mm:ss'],
  ['u', "yyyy-MM-dd HH:mm:ss'Z'"],
]);

export function unknownDateFormat(format: string): never {
  throw new ValueError(`The date format ${quote(format)} is not supported; try yyyy-MM-dd`);
}

/** A format of one letter stands for a pattern of the culture. */
export function expandDateFormat(format: string, { datePatterns }: CultureSymbols): string {
  if (format.length > 1) return format;
  const { d, D, t, T, M, Y } = datePatterns;
  const patterns = { ...datePatterns, m: M, y: Y, f: `${D} ${t}`, F: `${D} ${T}`, g: `${d} ${t}`, G: `${d} ${T}` };
  return sameInAllCultures.get(format) ?? new Map(Object.entries(patterns)).get(format) ?? unknownDateFormat(format);
}

function pad(value: number, length: number): string {
  return value.toString().padStart(length, '0');
}

function formatPart(moment: Instant, part: string, symbols: CultureSymbols): string {
  const { length } = part;
  const time = new TimeSpan(moment.ticksOfDay);
  switch (part.charAt(0)) {
    case 'd':
      if (length <= 2) return pad(moment.day, length);
      return (length === 3 ? symbols.shortDayNames : symbols.dayNames)[moment.weekday] ?? '';
    case 'M':
      if (length <= 2) return pad(moment.month, length);
      return (length === 3 ? symbols.shortMonthNames : symbols.monthNames)[moment.month - 1] ?? '';
    case 'y':
      return pad(length <= 2 ? moment.year % 100 : moment.year, length);
    case 'H':
      return pad(time.hours, Math.min(length, 2));
    case 'h':
      return pad(time.hours % 12 || 12, Math.min(length, 2));
    case 'm':
      return pad(time.minutes, Math.min(length, 2));
    case 's':
      return pad(time.seconds, Math.min(length, 2));
    case 'f':
    case 'F':
    case '.':
      return formatFraction(time.ticks, part);
    case 't':
      return (time.hours < 12 ? 'AM' : 'PM').slice(0, length);
    case 'K':
      return 'Z';
    case 'z':
      return ['+0', '+00'][length - 1] ?? '+00:00';
    case '/':
      return symbols.dateSeparator;
    case '%':
      return '';
    default:
      return unknownDateFormat(part);
  }
}

export function formatDate(moment: Instant, format: string | null, { symbols }: CultureInfo = INVARIANT): string {
  return expandDateFormat(format || 'G', symbols).replace(
    FORMAT_PART,
    (_, part?: string, _letter?: string, singleQuoted?: string, doubleQuoted?: string, other?: string) =>
      part === undefined ? (singleQuoted ?? doubleQuoted ?? other ?? '') : formatPart(moment, part, symbols),
  );
}
