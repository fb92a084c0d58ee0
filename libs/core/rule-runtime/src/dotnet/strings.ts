import { box } from './boxing';
import { compareOrdinal, compareText } from './comparison';
import { CultureInfo } from './culture';
import { ArgumentException, checkIndex, checkRange } from './exceptions';
import { formatText, toLocalText } from './text-format';
import type { TypeArgument } from './type-argument';

/** .NET changes case one letter for one, so `ß` stays as it is. */
function changeCase(text: string, change: (letter: string) => string): string {
  return Array.from(text, (letter) => (change(letter).length === letter.length ? change(letter) : letter)).join('');
}

function toUpper(text: string): string {
  return changeCase(text, (letter) => letter.toUpperCase());
}

function fold(text: string, comparison: string): string {
  return comparison.endsWith('IgnoreCase') ? toUpper(text) : text;
}

function compare(left: string | null, right: string | null, comparison: string): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  const order = comparison.startsWith('Ordinal') ? compareOrdinal : compareText;
  return order(fold(left, comparison), fold(right, comparison));
}

export class StringComparer {
  static readonly ordinal = new StringComparer('Ordinal');
  static readonly ordinalIgnoreCase = new StringComparer('OrdinalIgnoreCase');
  static readonly invariantCulture = new StringComparer('InvariantCulture');
  static readonly invariantCultureIgnoreCase = new StringComparer('InvariantCultureIgnoreCase');

  private constructor(private readonly comparison: string) {}

  fold(text: string): string {
    return fold(text, this.comparison);
  }

  compare(left: string | null, right: string | null): number {
    return compare(left, right, this.comparison);
  }
}

function toLower(text: string): string {
  return changeCase(text, (letter) => letter.toLowerCase());
}

/** The options are the flags of `StringSplitOptions`. */
function tidied(parts: string[], options: string): string[] {
  const trimmed = options === 'None' || options === 'RemoveEmptyEntries' ? parts : parts.map((part) => part.trim());
  return options === 'None' || options === 'TrimEntries' ? trimmed : trimmed.filter((part) => part !== '');
}

function splitAtAny(text: string, separators: readonly string[] | null, options = 'None'): string[] {
  const escaped = (separators ?? []).filter(Boolean).map((separator) => separator.replace(/\W/g, '\\$&'));
  return tidied(text.split(new RegExp(escaped.join('|') || '\\s')), options);
}

function trimStart(text: string, characters: readonly string[]): string {
  if (characters.length === 0) return text.trimStart();
  let start = 0;
  while (characters.includes(text.charAt(start))) start++;
  return text.slice(start);
}

function trimEnd(text: string, characters: readonly string[]): string {
  if (characters.length === 0) return text.trimEnd();
  let end = text.length;
  while (characters.includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

function substring(text: string, start: number, length = text.length - start): string {
  checkRange(start, length, text.length);
  return text.slice(start, start + length);
}

function join(separator: string | null, values: Iterable<unknown>): string {
  return Array.from(values, (value) => toLocalText(value)).join(separator ?? '');
}

/** JavaScript would search for the text "null". */
function sought(part: string | null, comparison: string): string {
  if (part === null) throw new ArgumentException('The text to look for is null');
  return fold(part, comparison);
}

export const stringLibrary = {
  empty: '',
  isNullOrEmpty: (text: string | null) => text === null || text === '',
  isNullOrWhiteSpace: (text: string | null) => text === null || text.trim() === '',
  equals: (left: string | null, right: string | null, comparison: string) => compare(left, right, comparison) === 0,
  compare,
  compareTo: (left: string, right: string | null) => compare(left, right, 'InvariantCulture'),
  concat: (values: readonly unknown[]) => join('', values),
  join,
  joinItems: (type: TypeArgument, separator: string | null, values: Iterable<unknown>) =>
    join(
      separator,
      Array.from(values, (value) => box(type, value)),
    ),
  format: formatText,
  formatIn: (provider: CultureInfo | null, template: string, values: readonly unknown[]) =>
    formatText(template, values, provider),
  compareOrdinal: (left: string | null, right: string | null) => compare(left, right, 'Ordinal'),
  concatItems: (type: TypeArgument, values: Iterable<unknown>) =>
    join(
      '',
      Array.from(values, (value) => box(type, value)),
    ),
  repeat(character: string, count: number): string {
    checkRange(0, count, Infinity);
    return character.repeat(count);
  },
  fromCharacters: (characters: readonly string[] | null) => characters?.join('') ?? '',
  toCharArray: (text: string) => text.split(''),
  insert: (text: string, index: number, part: string) => substring(text, 0, index) + part + text.slice(index),
  remove(text: string, start: number, count = text.length - start): string {
    checkRange(start, count, text.length);
    return text.slice(0, start) + text.slice(start + count);
  },
  indexFrom(text: string, part: string, start: number, comparison: string): number {
    checkRange(start, 0, text.length);
    return fold(text, comparison).indexOf(sought(part, comparison), start);
  },
  splitAtAny,
  length: (text: string) => text.length,
  get(text: string, index: number): string {
    checkIndex(index, text.length);
    return text.charAt(index);
  },
  contains: (text: string, part: string, comparison: string) =>
    fold(text, comparison).includes(sought(part, comparison)),
  startsWith: (text: string, part: string, comparison: string) =>
    fold(text, comparison).startsWith(sought(part, comparison)),
  endsWith: (text: string, part: string, comparison: string) =>
    fold(text, comparison).endsWith(sought(part, comparison)),
  indexOf: (text: string, part: string, comparison: string) => fold(text, comparison).indexOf(sought(part, comparison)),
  lastIndexOf: (text: string, part: string, comparison: string) =>
    fold(text, comparison).lastIndexOf(sought(part, comparison)),
  substring,
  replace(text: string, oldValue: string | null, newValue: string | null): string {
    if (!oldValue) throw new ArgumentException('The text to replace is empty');
    return text.split(oldValue).join(newValue ?? '');
  },
  split: (text: string, separator: string | null, options: string) =>
    tidied(separator ? text.split(separator) : [text], options),
  trim: (text: string, characters: readonly string[]) => trimEnd(trimStart(text, characters), characters),
  trimStart,
  trimEnd,
  padLeft: (text: string, width: number, padding: string) => text.padStart(width, padding),
  padRight: (text: string, width: number, padding: string) => text.padEnd(width, padding),
  toUpper,
  toLower,
};

export const charLibrary = {
  toUpper,
  toLower,
  isUpper: (character: string) => /\p{Lu}/u.test(character),
  isLower: (character: string) => /\p{Ll}/u.test(character),
  isPunctuation: (character: string) => /\p{P}/u.test(character),
  isAsciiDigit: (character: string) => /\d/.test(character),
  isAsciiLetter: (character: string) => /[A-Za-z]/.test(character),
  getNumericValue: (character: string) => (/\d/.test(character) ? Number(character) : -1),
  compareTo: (left: string, right: string) => left.charCodeAt(0) - right.charCodeAt(0),
  isDigit: (character: string) => /\p{Nd}/u.test(character),
  isLetter: (character: string) => /\p{L}/u.test(character),
  isLetterOrDigit: (character: string) => /[\p{L}\p{Nd}]/u.test(character),
  isWhiteSpace: (character: string) => /\s/.test(character),
};
