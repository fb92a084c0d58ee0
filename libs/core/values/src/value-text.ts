import { Decimal } from './decimal';
import { Instant } from './instant';
import { quote, ValueError } from './value-error';
import type { ValueType } from './vocabulary';

/** What a case value holds. A `number` is always a 32-bit integer. */
export type ValueContent = null | string | boolean | number | Decimal | Instant;

export type ContentKind = 'text' | 'boolean' | 'integer' | 'decimal' | 'date' | 'none';

export const contentKinds: Readonly<Record<ValueType, ContentKind>> = {
  String: 'text',
  WebResource: 'text',
  Boolean: 'boolean',
  Integer: 'integer',
  Weekday: 'integer',
  Month: 'integer',
  Year: 'integer',
  Decimal: 'decimal',
  Money: 'decimal',
  Percent: 'decimal',
  NumericBoolean: 'decimal',
  Date: 'date',
  DateTime: 'date',
  None: 'none',
};

function unquote(text: string): string {
  if (!text.startsWith('"')) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new ValueError(`${quote(text)} starts with a quote but is not a JSON string`);
  }
}

function readBoolean(text: string): boolean {
  if (text !== 'true' && text !== 'false') throw new ValueError(`${quote(text)} is neither true nor false`);
  return text === 'true';
}

function readInteger(text: string): number {
  const value = /^-?\d{1,10}$/.test(text) ? Number(text) : NaN;
  if (value !== (value | 0))
    throw new ValueError(`${quote(text)} is not a whole number between -2147483648 and 2147483647`);
  return value | 0;
}

/** Reads the text in which a case value is entered and stored. Blank text is no value. */
export function readValueText(text: string | null, valueType: ValueType): ValueContent {
  const trimmed = text?.trim() ?? '';
  if (text === null || trimmed === '') return null;
  switch (contentKinds[valueType]) {
    case 'text':
      return unquote(text);
    case 'boolean':
      return readBoolean(trimmed);
    case 'integer':
      return readInteger(trimmed);
    case 'decimal':
      return Decimal.parse(trimmed);
    case 'date':
      return Instant.parse(unquote(trimmed));
    case 'none':
      return null;
  }
}

/** The JSON text that stores a value: text and dates in quotes, the rest bare. */
export function writeValueText(content: ValueContent): string | null {
  return content === null ? null : JSON.stringify(content);
}

/** The number behind a value of a numeric type, else null. */
export function numericValueOf(content: ValueContent): Decimal | null {
  if (typeof content === 'number') return Decimal.fromInteger(content);
  return content instanceof Decimal ? content : null;
}
