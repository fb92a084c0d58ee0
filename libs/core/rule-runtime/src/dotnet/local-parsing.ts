import { type Decimal, type Instant, quote, ValueError } from '@wagewright/values';
import { type CultureInfo, orCurrent } from './culture';
import { parseDate, parseNumber, textReader, type TextReader } from './parsing';

const ONE_GROUP = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;
const DAY_FIRST_DATE = /^(\d\d?)[./-](\d\d?)[./-](\d{4})(.*)$/;

/**
 * Reads what the culture writes. Text with a decimal point is read as such in every culture, since lookups and
 * attributes hold it so, and .NET would read 0.04 as 4 in German.
 */
export function parseLocalNumber(text: string | null, culture: CultureInfo): Decimal | null {
  const { decimalSeparator, groupSeparator } = culture.symbols;
  const trimmed = text?.trim() ?? '';
  if (groupSeparator === '.' && ONE_GROUP.test(trimmed)) {
    throw new ValueError(
      `${quote(trimmed)} could have a decimal point, or a thousands separator of ${culture.name}. ` +
        'If it is a decimal point, pass CultureInfo.InvariantCulture',
    );
  }
  const separators = new Map([
    [groupSeparator, ','],
    [decimalSeparator, '.'],
  ]);
  const asInvariant = Array.from(trimmed, (character) => separators.get(character) ?? character).join('');
  return parseNumber(asInvariant) ?? parseNumber(trimmed);
}

function parseLocalDate(text: string | null, { symbols }: CultureInfo): Instant | null {
  const isDayFirst = symbols.datePatterns.d.startsWith('d');
  return parseDate(isDayFirst ? (text?.trim().replace(DAY_FIRST_DATE, '$2/$1/$3$4') ?? null) : text);
}

type Setter<T> = (value: T) => void;

interface LocalReader<T> {
  parse(text: string | null, provider?: CultureInfo | null): T;
  parseStyled(text: string | null, style: unknown, provider: CultureInfo | null): T;
  tryParse(text: string | null, setResult: Setter<T>): boolean;
  tryParseIn(text: string | null, provider: CultureInfo | null, setResult: Setter<T>): boolean;
  tryParseStyled(text: string | null, style: unknown, provider: CultureInfo | null, setResult: Setter<T>): boolean;
}

/** The forms of `Parse` and `TryParse`, with and without a culture. */
export function localReader<T>(
  read: (text: string | null, culture: CultureInfo) => T | null,
  expected: string,
): LocalReader<T> {
  const readerIn = (provider?: CultureInfo | null): TextReader<T> =>
    textReader((text) => read(text, orCurrent(provider)), expected);
  return {
    parse: (text, provider) => readerIn(provider).parse(text),
    parseStyled: (text, _style, provider) => readerIn(provider).parse(text),
    tryParse: (text, setResult) => readerIn().tryParse(text, setResult),
    tryParseIn: (text, provider, setResult) => readerIn(provider).tryParse(text, setResult),
    tryParseStyled: (text, _style, provider, setResult) => readerIn(provider).tryParse(text, setResult),
  };
}

export const localDecimalReader = localReader(parseLocalNumber, 'a number');
export const localDateReader = localReader(parseLocalDate, 'a date');
