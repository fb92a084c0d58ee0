import { Decimal, Instant, quote, ValueError } from '@wagewright/values';
import { Boxed, typeNameOf } from './boxing';
import { formatDate } from './date-format';
import { FormatException } from './exceptions';
import { formatDecimal, formatDouble } from './number-format';
import { TimeSpan } from './time-span';

const PLACEHOLDER = /\{\{|\}\}|\{(\d+)(?:, *(-?\d+))?(?::([^{}]*))?\}|[{}]/g;

/** A value held as `object`, as concatenation and interpolation print it. Null is empty. */
export function toText(value: unknown, format: string | null = null): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number' || typeof value === 'bigint') return formatDecimal(Decimal.fromInteger(value), format);
  if (value instanceof Decimal) return formatDecimal(value, format);
  if (value instanceof Instant) return formatDate(value, format);
  if (value instanceof Boxed && typeof value.value === 'number') return formatDouble(value.value, format);
  if (format && (value instanceof Boxed || value instanceof TimeSpan)) {
    throw new ValueError(`Formats for ${typeNameOf(value)} are not supported`);
  }
  if (value instanceof Boxed) return String(value.value);
  const hasOwnText = typeof value === 'object' && !Array.isArray(value) && value.toString !== Object.prototype.toString;
  return hasOwnText ? value.toString() : typeNameOf(value);
}

/** A negative width pads on the right. */
export function align(text: string, width: number): string {
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

/** `string.Format`. */
export function formatText(template: string, values: readonly unknown[]): string {
  return template.replace(PLACEHOLDER, (match, index?: string, width?: string, format?: string) => {
    if (match === '{{' || match === '}}') return match.charAt(0);
    if (index === undefined || Number(index) >= values.length) {
      throw new FormatException(`The format ${quote(template)} has a stray brace or lacks a value`);
    }
    return align(toText(values[Number(index)], format ?? null), Number(width ?? 0));
  });
}
