import { Decimal, quote, ValueError } from '@wagewright/values';
import type { CultureSymbols } from './culture-symbols';

const TOKEN = /'[^']*'|"[^"]*"|\\.|[eE][+-]?0|./gs;
const MAX_PLACES = 28;
const HUNDRED = Decimal.fromInteger(100);
const THOUSAND = Decimal.fromInteger(1000);

export function unknownFormat(format: string): never {
  throw new ValueError(`The number format ${quote(format)} is not supported; try N2, F2, D3, P1 or #,##0.00`);
}

/** The digits before and after the point, without sign, and without zeros at either end. */
export function splitDigits(value: Decimal, places: number): { whole: string; fraction: string } {
  const rounded = value.abs().round(Math.min(places, MAX_PLACES), 'halfAwayFromZero');
  const [whole = '', fraction = ''] = rounded.normalized().toString().split('.');
  return { whole: whole.replace(/^0/, ''), fraction };
}

/** The group separator, if any, that follows a digit with this many more digits before the point. */
export function separatorAfter(digitsAfter: number, { groupSeparator, groupSize }: CultureSymbols): string {
  return digitsAfter >= 3 && (digitsAfter - 3) % groupSize === 0 ? groupSeparator : '';
}

function isPlaceholder(token: string): boolean {
  return token === '0' || token === '#';
}

function unquoteToken(token: string): string {
  if (token === ',' || token === '.') return '';
  return token.length === 1 ? token : token.startsWith('\\') ? token.slice(1) : token.slice(1, -1);
}

/** The first placeholder takes all digits that have none of their own. */
function layWhole(whole: string, tokens: readonly string[], symbols: CultureSymbols): string {
  const placeholders = tokens.filter(isPlaceholder);
  const digits = whole.padStart(placeholders.includes('0') ? placeholders.length - placeholders.indexOf('0') : 0, '0');
  const isGrouped = tokens.slice(tokens.findIndex(isPlaceholder), tokens.findLastIndex(isPlaceholder)).includes(',');
  const waiting = Array.from(digits, (digit, index) =>
    isGrouped ? digit + separatorAfter(digits.length - 1 - index, symbols) : digit,
  );
  let placeholdersLeft = placeholders.length;
  const texts = tokens.map((token) => {
    if (!isPlaceholder(token)) return unquoteToken(token);
    placeholdersLeft -= 1;
    return waiting.splice(0, Math.max(waiting.length - placeholdersLeft, 0)).join('');
  });
  return texts.join('') + waiting.join('');
}

function layFraction(fraction: string, tokens: readonly string[], symbols: CultureSymbols): string {
  const waiting = [...fraction.padEnd(tokens.filter(isPlaceholder).lastIndexOf('0') + 1, '0')];
  const point = waiting.length > 0 ? symbols.decimalSeparator : '';
  return point + tokens.map((token) => (isPlaceholder(token) ? (waiting.shift() ?? '') : unquoteToken(token))).join('');
}

function laySection(value: Decimal, tokens: string[], symbols: CultureSymbols): { text: string; isZero: boolean } {
  const point = tokens.includes('.') ? tokens.indexOf('.') : tokens.length;
  const [before, after] = [tokens.slice(0, point), tokens.slice(point + 1)];
  let scaled = value;
  for (const token of tokens)
    if (token === '%' || token === '‰') scaled = scaled.times(token === '%' ? HUNDRED : THOUSAND);
  // Commas after the last placeholder before the point count in thousands.
  for (let index = before.findLastIndex(isPlaceholder) + 1; index > 0 && before[index] === ','; index++) {
    scaled = scaled.dividedBy(THOUSAND);
  }
  const { whole, fraction } = splitDigits(scaled, after.filter(isPlaceholder).length);
  const hasNumber = tokens.some(isPlaceholder) || point < tokens.length;
  const text = layWhole(hasNumber ? whole : '', before, symbols) + layFraction(fraction, after, symbols);
  return { text, isZero: whole + fraction === '' };
}

/** Formats such as `#,##0.00;(#,##0.00);-`, whose sections are for positive numbers, negative ones and zero. */
export function formatCustom(value: Decimal, format: string, symbols: CultureSymbols): string {
  const sections: string[][] = [[]];
  for (const token of format.match(TOKEN) ?? []) {
    if (/^e.*0$/i.test(token)) unknownFormat(format);
    if (token === ';') sections.push([]);
    else sections.at(-1)?.push(token);
  }
  const [positive = [], negative = [], zero = []] = sections;
  const hasOwnSign = value.isNegative() && negative.length > 0;
  const { text, isZero } = laySection(value, hasOwnSign ? negative : positive, symbols);
  if (isZero) return laySection(Decimal.zero, zero.length > 0 ? zero : positive, symbols).text;
  return value.isNegative() && !hasOwnSign ? `-${text}` : text;
}
