import { Decimal, ValueError } from '@wagewright/values';
import type { CultureInfo } from './culture';
import { type CultureSymbols, DIGITS, type NumberPatterns } from './culture-symbols';
import { splitDigits, formatCustom, separatorAfter, unknownFormat } from './custom-number-format';
import { FormatException } from './exceptions';

const STANDARD_FORMAT = /^([a-z])(\d{0,2})$/i;
const DEFAULT_PLACES = 2;
const HUNDRED = Decimal.fromInteger(100);
const LEAST_PLAIN_EXPONENT = -4;
const MOST_PLAIN_EXPONENT = 14;
const PLAIN: NumberPatterns = { positive: DIGITS, negative: `-${DIGITS}` };

function lay(value: Decimal, places: number, patterns: NumberPatterns, symbols: CultureSymbols): string {
  const { whole, fraction } = splitDigits(value, places);
  const grouped = Array.from(whole, (digit, index) => digit + separatorAfter(whole.length - 1 - index, symbols));
  const rest = places === 0 ? '' : symbols.decimalSeparator + fraction.padEnd(places, '0');
  const pattern = value.isNegative() && whole + fraction !== '' ? patterns.negative : patterns.positive;
  return pattern.replace(DIGITS, (grouped.join('') || '0') + rest);
}

function decimalPlaces(letter: string, digits: string, { symbols }: CultureInfo): number {
  if (digits !== '') return Number(digits);
  return letter === 'C' ? (symbols.currency?.places ?? DEFAULT_PLACES) : DEFAULT_PLACES;
}

function withPoint(text: string, { symbols }: CultureInfo): string {
  return text.replace('.', symbols.decimalSeparator);
}

function parseStandardFormat(format: string): [letter: string | undefined, digits: string] {
  const [, letter, digits = ''] = STANDARD_FORMAT.exec(format) ?? [];
  return [letter?.toUpperCase(), digits];
}

export function formatDecimal(value: Decimal, format: string | null, culture: CultureInfo): string {
  if (!format || /^g$/i.test(format)) return withPoint(value.toString(), culture);
  const { symbols } = culture;
  const [letter, digits] = parseStandardFormat(format);
  if (letter === undefined) return formatCustom(value, format, symbols);
  const places = decimalPlaces(letter, digits, culture);
  switch (letter) {
    case 'N':
      return lay(value, places, PLAIN, symbols);
    case 'F':
      return lay(value, places, PLAIN, { ...symbols, groupSeparator: '' });
    case 'P':
      return lay(value.times(HUNDRED), places, symbols.percent, symbols);
    case 'C':
      if (!symbols.currency) throw new ValueError(`The currency of ${culture.name} is not known; use the format N2`);
      return lay(value, places, symbols.currency, symbols);
    case 'D':
    case 'X':
      throw new FormatException(`The format ${format} is only for an int or a long`);
    default:
      return unknownFormat(format);
  }
}

export function formatInteger(value: number | bigint, format: string | null, culture: CultureInfo): string {
  if (!format) return String(value);
  const [letter, digits] = parseStandardFormat(format);
  if (letter === 'D') return String(value).replace(/\d+/, (number) => number.padStart(Number(digits), '0'));
  if (letter !== 'X') return formatDecimal(Decimal.fromInteger(value), format, culture);
  const bits = BigInt.asUintN(typeof value === 'bigint' ? 64 : 32, BigInt(value));
  const text = bits.toString(16).padStart(Number(digits), '0');
  return format.startsWith('X') ? text.toUpperCase() : text;
}

function shortestText(value: number): string {
  const [mantissa = '', exponentText = ''] = value.toExponential().split('e');
  const exponent = Number(exponentText);
  if (exponent >= LEAST_PLAIN_EXPONENT && exponent <= MOST_PLAIN_EXPONENT) return String(value);
  return `${mantissa}E${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}

/** Standard formats round the double's exact value, and custom ones its first 15 digits. */
export function formatDouble(value: number, format: string | null, culture: CultureInfo): string {
  if (!Number.isFinite(value)) return String(value);
  if (!format || /^[gr]$/i.test(format)) return withPoint(shortestText(value), culture);
  const [letter, digits] = parseStandardFormat(format);
  if (letter === undefined) return formatDecimal(Decimal.fromDouble(value), format, culture);
  const places = decimalPlaces(letter, digits, culture) + (letter === 'P' ? 2 : 0);
  return formatDecimal(Decimal.parse(value.toFixed(Math.min(places, 100))), format, culture);
}
