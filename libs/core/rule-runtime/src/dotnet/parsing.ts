import { Decimal, Instant, quote } from '@wagewright/values';
import { FormatException } from './exceptions';

export const MIN_INT = -(2 ** 31);
export const MAX_INT = 2 ** 31 - 1;

// .NET skips commas anywhere, which reads "1,5" as 15. Only true thousands separators pass here.
const NUMBER_TEXT = /^[+-]?(?:\d{1,3}(?:,\d{3})+|\d*)(?:\.\d*)?(?:e[+-]?\d+)?$/i;
const MONTH_FIRST_DATE = /^(\d\d?)\/(\d\d?)\/(\d{4})(.*)$/;

export function parseNumber(text: string | null): Decimal | null {
  const trimmed = text?.trim() ?? '';
  return NUMBER_TEXT.test(trimmed) ? Decimal.tryParse(trimmed.replaceAll(',', '')) : null;
}

export function parseInteger(text: string | null): number | null {
  if (!/^[+-]?\d+$/.test(text?.trim() ?? '')) return null;
  const value = Number(text);
  return value >= MIN_INT && value <= MAX_INT ? value | 0 : null;
}

export function parseLong(text: string | null): bigint | null {
  if (text === null || !/^[+-]?\d{1,30}$/.test(text.trim())) return null;
  const value = BigInt(text);
  return BigInt.asIntN(64, value) === value ? value : null;
}

export function parseBoolean(text: string | null): boolean | null {
  const word = text?.trim().toLowerCase();
  return word === 'true' || word === 'false' ? word === 'true' : null;
}

/** Reads an ISO date, or the invariant `01/31/2026`. */
export function parseDate(text: string | null): Instant | null {
  const trimmed = text?.trim() ?? '';
  const [, month, day = '', year = '', time = ''] = MONTH_FIRST_DATE.exec(trimmed) ?? [];
  if (month === undefined) return Instant.tryParse(trimmed);
  return Instant.tryParse(`${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time}`);
}

export interface TextReader<T> {
  parse(text: string | null): T;
  tryParse(text: string | null, setResult: (value: T) => void): boolean;
}

/** A type's `Parse` and `TryParse`. */
export function textReader<T>(read: (text: string | null) => T | null, expected: string): TextReader<T> {
  return {
    parse(text) {
      const value = read(text);
      if (value === null) throw new FormatException(`${text === null ? 'Null' : quote(text)} is not ${expected}`);
      return value;
    },
    tryParse(text, setResult) {
      const value = read(text);
      if (value !== null) setResult(value);
      return value !== null;
    },
  };
}

export const decimalReader = textReader(parseNumber, 'a number');
export const intReader = textReader(parseInteger, 'a whole number');
export const boolReader = textReader(parseBoolean, 'true or false');
export const dateReader = textReader(parseDate, 'a date');
