import { Decimal, type Json, parseJson } from '@wagewright/values';
import type { Localizations, LookupRow, Ticks } from '../model';

export interface LookupValue {
  readonly key: string;
  readonly comparableKey: string;
  readonly rangeValue: Decimal | null;
  readonly value: string | null;
  readonly created: Ticks;
  /** It takes the value of the same key and range out of the lower layers. */
  readonly isSwitchedOff: boolean;
  readonly localizations: Localizations;
}

export interface RangedValue extends LookupValue {
  readonly rangeValue: Decimal;
}

/** Spacing, an escape, a fraction or an exponent: all that can be written in more than one way. */
const HAS_VARIANTS = /[\s\\.]|\d[eE]/;

function withoutTrailingZeros(part: Json): Json {
  if (Array.isArray(part)) return part.map(withoutTrailingZeros);
  return part instanceof Decimal ? part.normalized() : part;
}

/** Rules ask for the same few keys again and again. */
const knownKeys = new Map<string, string>();
const MOST_KNOWN_KEYS = 10_000;
const LONGEST_KNOWN_KEY = 512;

function respelt(key: string): string {
  try {
    return JSON.stringify(withoutTrailingZeros(parseJson(key)));
  } catch {
    return key;
  }
}

/** Gives all spellings of a JSON array one form. Any other key is compared as it is. */
export function comparableKey(key: string): string {
  if (!key.startsWith('[')) return key;
  let comparable = knownKeys.get(key);
  if (comparable === undefined) {
    comparable = HAS_VARIANTS.test(key) ? respelt(key) : key;
    if (knownKeys.size < MOST_KNOWN_KEYS && key.length <= LONGEST_KNOWN_KEY) knownKeys.set(key, comparable);
  }
  return comparable;
}

export function readLookupRows(rows: readonly LookupRow[]): LookupValue[] {
  return rows.map(([key, rangeValue, value, created, overrideType, localizations]) => ({
    key,
    comparableKey: comparableKey(key),
    rangeValue: rangeValue === null ? null : Decimal.parse(rangeValue),
    value,
    created,
    isSwitchedOff: overrideType === 'Inactive',
    localizations,
  }));
}

/** What makes values of different layers the same value. */
export function identityOf({ comparableKey: key, rangeValue }: LookupValue): string {
  return `${rangeValue?.normalized().toString() ?? ''}|${key}`;
}

export function sortedByRange(values: readonly LookupValue[]): RangedValue[] {
  return values
    .filter((value): value is RangedValue => value.rangeValue !== null)
    .sort((left, right) => left.rangeValue.compare(right.rangeValue));
}

/** The index of the last value whose range starts at or below the amount, or -1. */
export function lastIndexAtOrBelow(sorted: readonly RangedValue[], amount: Decimal): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]?.rangeValue.greaterThan(amount)) high = middle;
    else low = middle + 1;
  }
  return low - 1;
}

/** The culture's text, else its language's, else the plain one. A bare language takes its first region. */
export function localizedText(
  { value, localizations }: Pick<LookupValue, 'value' | 'localizations'>,
  culture: string,
): string | null {
  if (localizations === null) return value;
  const wanted = culture.toLowerCase();
  const [language] = wanted.split('-');
  const texts = Object.entries(localizations).map(([name, text]) => ({ name: name.toLowerCase(), text }));
  const match =
    texts.find(({ name }) => name === wanted) ??
    texts.find(({ name }) => (wanted === language ? name.startsWith(`${language}-`) : name === language));
  return match?.text ?? value;
}
