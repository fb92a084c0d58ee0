import { type Instant, quote, TICKS_PER_SECOND, ValueError } from '@wagewright/values';
import { TimeSpan } from './time-span';

export const WEEKDAY_NAMES = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];
const MONTH_NAMES = 'January February March April May June July August September October November December'.split(' ');
const FRACTION_DIGITS = 7;
const FORMAT_PART = /([dMyHhmsftFgKz])\1*|'([^']*)'|"([^"]*)"|\\(.)|%/g;

const ROUND_TRIP = "yyyy-MM-ddTHH:mm:ss.fffffff'Z'";
const standardFormats = new Map([
  ['d', 'MM/dd/yyyy'],
  ['D', 'dddd, dd MMMM yyyy'],
  ['g', 'MM/dd/yyyy HH:mm'],
  ['G', 'MM/dd/yyyy HH:mm:ss'],
  ['M', 'MMMM dd'],
  ['o', ROUND_TRIP],
  ['O', ROUND_TRIP],
  ['s', 'yyyy-MM-ddTHH:mm:ss'],
  ['t', 'HH:mm'],
  ['T', 'HH:mm:ss'],
  ['u', "yyyy-MM-dd HH:mm:ss'Z'"],
  ['Y', 'yyyy MMMM'],
]);

function unknownFormat(format: string): never {
  throw new ValueError(`The date format ${quote(format)} is not supported; try yyyy-MM-dd`);
}

function pad(value: number | bigint, length: number): string {
  return value.toString().padStart(length, '0');
}

function numberOrName(value: number, name: string | undefined, length: number): string {
  if (length <= 2 || name === undefined) return pad(value, length);
  return length === 3 ? name.slice(0, 3) : name;
}

function formatPart(moment: Instant, part: string): string {
  const { length } = part;
  const time = new TimeSpan(moment.ticksOfDay);
  switch (part.charAt(0)) {
    case 'd':
      return numberOrName(moment.day, WEEKDAY_NAMES[moment.weekday], length);
    case 'M':
      return numberOrName(moment.month, MONTH_NAMES[moment.month - 1], length);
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
      return pad(time.ticks % TICKS_PER_SECOND, FRACTION_DIGITS).slice(0, length);
    case 't':
      return (time.hours < 12 ? 'AM' : 'PM').slice(0, length);
    case '%':
      return '';
    default:
      return unknownFormat(part);
  }
}

/** .NET's date formats, in the invariant culture. */
export function formatDate(moment: Instant, format: string | null): string {
  const chosen = format || 'G';
  const pattern = chosen.length === 1 ? (standardFormats.get(chosen) ?? unknownFormat(chosen)) : chosen;
  return pattern.replace(
    FORMAT_PART,
    (part, _letter, singleQuoted?: string, doubleQuoted?: string, escaped?: string) =>
      singleQuoted ?? doubleQuoted ?? escaped ?? formatPart(moment, part),
  );
}
