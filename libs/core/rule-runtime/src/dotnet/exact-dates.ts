import { Instant } from '@wagewright/values';
import type { CultureInfo } from './culture';
import type { CultureSymbols } from './culture-symbols';
import { FORMAT_PART, expandDateFormat, unknownDateFormat } from './date-format';

/** Two digits stand for the years up to this one. */
const LAST_SHORT_YEAR = 2049;

function escaped(text: string): string {
  return text.replace(/[^\p{L}\d]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

function monthNamesFor(part: string, symbols: CultureSymbols): readonly string[] {
  return part === 'MMM' ? symbols.shortMonthNames : symbols.monthNames;
}

function expressionFor(part: string, symbols: CultureSymbols): string {
  if (part === '/') return escaped(symbols.dateSeparator);
  if (/^M{3,4}$/.test(part)) return monthNamesFor(part, symbols).map(escaped).join('|');
  if (/^[dMHms]$/.test(part)) return '\\d{1,2}';
  return /^([dMHms]{2}|yy|yyyy|f+)$/.test(part) ? `\\d{${part.length}}` : unknownDateFormat(part);
}

function digitsFor(part: string, text: string, symbols: CultureSymbols): string {
  if (part === 'yy') return String(LAST_SHORT_YEAR - ((LAST_SHORT_YEAR - Number(text)) % 100));
  if (!part.startsWith('MMM')) return text;
  return String(monthNamesFor(part, symbols).findIndex((name) => name.toLowerCase() === text.toLowerCase()) + 1);
}

/** `DateTime.ParseExact`. Null if the text does not fit the format. */
export function readExactDate(text: string | null, format: string, { symbols }: CultureInfo): Instant | null {
  const parts: string[] = [];
  const expression = expandDateFormat(format, symbols).replace(
    FORMAT_PART,
    (_, part?: string, _letter?: string, singleQuoted?: string, doubleQuoted?: string, other?: string) => {
      if (part === undefined) return escaped(singleQuoted ?? doubleQuoted ?? other ?? '');
      parts.push(part);
      return `(${expressionFor(part, symbols)})`;
    },
  );
  // .NET would take the year from the clock.
  if (!parts.some((part) => part.startsWith('y'))) unknownDateFormat(format);
  const match = new RegExp(`^${expression}$`, 'iu').exec(text ?? '');
  if (!match) return null;
  const found = new Map(parts.map((part, index) => [part[0], digitsFor(part, match[index + 1] ?? '', symbols)]));
  const two = (letter: string, otherwise = '0'): string => (found.get(letter) ?? otherwise).padStart(2, '0');
  const time = `${two('H')}:${two('m')}:${two('s')}.${found.get('f') ?? '0'}`;
  return Instant.tryParse(`${found.get('y')}-${two('M', '1')}-${two('d', '1')}T${time}`);
}
