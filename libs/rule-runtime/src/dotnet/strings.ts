import { box, type TypeArgument } from './boxing';
import { compareOrdinal, compareText } from './comparison';
import { ArgumentException, checkRange } from './exceptions';
import { formatText, toText } from './text-format';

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
  return Array.from(values, (value) => toText(value)).join(separator ?? '');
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
  length: (text: string) => text.length,
  get: (text: string, index: number) => substring(text, index, 1),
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
  split(text: string, separator: string | null, options: string): string[] {
    const parts = separator ? text.split(separator) : [text];
    if (options === 'TrimEntries') return parts.map((part) => part.trim());
    return options === 'RemoveEmptyEntries' ? parts.filter((part) => part !== '') : parts;
  },
  trim: (text: string, characters: readonly string[]) => trimEnd(trimStart(text, characters), characters),
  trimStart,
  trimEnd,
  padLeft: (text: string, width: number, padding: string) => text.padStart(width, padding),
  padRight: (text: string, width: number, padding: string) => text.padEnd(width, padding),
  toUpper,
  toLower: (text: string) => changeCase(text, (letter) => letter.toLowerCase()),
};

export const charLibrary = {
  isDigit: (character: string) => /\p{Nd}/u.test(character),
  isLetter: (character: string) => /\p{L}/u.test(character),
  isLetterOrDigit: (character: string) => /[\p{L}\p{Nd}]/u.test(character),
  isWhiteSpace: (character: string) => /\s/.test(character),
};
