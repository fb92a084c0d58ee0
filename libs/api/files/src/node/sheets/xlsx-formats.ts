import { Decimal, Instant, quote } from '@wagewright/values';
import { ZipArchive } from '../zip-archive';
import type { Cell } from './sheet';
import { visitXmlPart } from './xml-part';

/** What a number format says about the meaning of a number. */
export interface NumberFormat {
  readonly isDate: boolean;
  /** A time of day or a duration, without a day. */
  readonly isTime: boolean;
  /** Such as `00000` or `00-00-00`. */
  readonly digitPattern: string | null;
}

export const GENERAL_FORMAT: NumberFormat = { isDate: false, isTime: false, digitPattern: null };

const BUILT_IN_DATES = [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58];
const BUILT_IN_TIMES = [18, 19, 20, 21, 32, 33, 45, 46, 47];
const SHOWN_DIGITS = 15;
const MILLISECONDS_PER_DAY = 86_400_000;
const UNIX_EPOCH_SERIAL = 25_569;
const DAYS_FROM_1900_TO_1904 = 1462;
/** Excel counts a 29 February 1900, so its days before March are one off. */
const FIRST_TRUE_SERIAL = 61;
const LAST_SERIAL = 2_958_466;

function parseNumberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined)
    return { isDate: BUILT_IN_DATES.includes(id), isTime: BUILT_IN_TIMES.includes(id), digitPattern: null };
  const signs = code.replace(/"[^"]*"|\\.|[_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '');
  const hasClock = /[hs]/i.test(signs);
  const isDate = /[dy]/i.test(signs) || (/m/i.test(signs) && !hasClock);
  const pattern = code.replace(/[\\"]/g, '');
  return { isDate, isTime: hasClock && !isDate, digitPattern: /^0[0 -]*0$/.test(pattern) ? pattern : null };
}

/** By the number of a cell's style. */
export function readNumberFormats(archive: ZipArchive, part: string): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let list = '';
  visitXmlPart(archive, part, {
    open(element, attributes) {
      if (element === 'numFmts' || element === 'cellXfs') list = element;
      if (element === 'numFmt' && list === 'numFmts') {
        const { numFmtId, formatCode } = attributes();
        codes.set(Number(numFmtId), formatCode?.slice(0, 255));
      }
      if (element === 'xf' && list === 'cellXfs') {
        const id = Number(attributes()['numFmtId'] ?? 0);
        formats.push(parseNumberFormat(id, codes.get(id)));
      }
    },
    close(element) {
      if (element === list) list = '';
    },
  });
  return formats;
}

export function dateCell(moment: Instant): Cell {
  return { kind: 'date', moment, text: moment.ticksOfDay === 0n ? moment.toDateString() : moment.toString() };
}

export function serialCell(serial: number, countsFrom1904: boolean): Cell {
  const days = countsFrom1904 ? serial + DAYS_FROM_1900_TO_1904 : serial;
  if (!(days >= 1 && days < LAST_SERIAL))
    return { kind: 'fault', text: `The cell is formatted as a date, but holds ${serial}` };
  const sinceEpoch = days + (days < FIRST_TRUE_SERIAL ? 1 : 0) - UNIX_EPOCH_SERIAL;
  return dateCell(Instant.fromUnixMilliseconds(Math.round(sinceEpoch * MILLISECONDS_PER_DAY)));
}

function padded(digits: string, pattern: string | null): string {
  if (pattern === null || !/^\d+$/.test(digits)) return digits;
  const width = pattern.replace(/[ -]/g, '').length;
  if (digits.length > width) return digits;
  const remaining = [...digits.padStart(width, '0')];
  return pattern.replace(/0/g, () => remaining.shift() ?? '');
}

/** Excel stores a binary fraction and shows 15 digits of it. Those are what was typed or calculated. */
export function numberCell(stored: string, format: NumberFormat, countsFrom1904: boolean): Cell {
  const binary = Number(stored);
  if (format.isDate) return serialCell(binary, countsFrom1904);
  if (format.isTime)
    return { kind: 'fault', text: 'The cell is formatted as a time; write hours as a number, such as 7.5' };
  const number = Decimal.tryParse(/^-?\d+$/.test(stored) ? stored : binary.toPrecision(SHOWN_DIGITS))?.normalized();
  if (!number) return { kind: 'fault', text: `${quote(stored)} is not a number that can be stored` };
  return { kind: 'number', number, text: padded(number.toString(), format.digitPattern) };
}
