import { Decimal, Instant, quote, ValueError } from '@wagewright/values';
import { Boxed, typeNameOf } from './boxing';
import { CultureInfo, INVARIANT, orCurrent } from './culture';
import { formatDate } from './date-format';
import { FormatException } from './exceptions';
import { formatDecimal, formatDouble, formatInteger } from './number-format';
import { TimeSpan } from './time-span';
import { formatTimeSpan } from './time-span-format';

const PLACEHOLDER = /\{\{|\}\}|\{(\d+)(?:, *(-?\d+))?(?::([^{}]*))?\}|[{}]/g;

/** A value held as `object`, as concatenation and interpolation print it. Null is empty. */
export function toText(value: unknown, format: string | null = null, culture = INVARIANT): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean') return value ? 'True' : 'False';
  if (typeof value === 'number' || typeof value === 'bigint') return formatInteger(value, format, culture);
  if (value instanceof Decimal) return formatDecimal(value, format, culture);
  if (value instanceof Instant) return formatDate(value, format, culture);
  if (value instanceof TimeSpan) return formatTimeSpan(value, format);
  if (value instanceof Boxed && typeof value.value === 'number') return formatDouble(value.value, format, culture);
  if (format && value instanceof Boxed) throw new ValueError(`Formats for ${typeNameOf(value)} are not supported`);
  if (value instanceof Boxed) return String(value.value);
  const hasOwnText = typeof value === 'object' && !Array.isArray(value) && value.toString !== Object.prototype.toString;
  return hasOwnText ? value.toString() : typeNameOf(value);
}

/** As C# writes it: in the tenant's culture, unless another is given. */
export function toLocalText(value: unknown, format: string | null = null, provider: CultureInfo | null = null): string {
  return typeof value === 'string' ? value : toText(value, format, orCurrent(provider));
}

/** The forms of `ToString` that numbers and dates have. */
export const formattable = {
  format: toLocalText,
  formatIn: (value: unknown, provider: CultureInfo | null) => toLocalText(value, null, provider),
};

/** A negative width pads on the right. */
export function align(text: string, width: number): string {
  return width < 0 ? text.padEnd(-width) : text.padStart(width);
}

/** `string.Format`. */
export function formatText(template: string, values: readonly unknown[], provider: CultureInfo | null = null): string {
  return template.replace(PLACEHOLDER, (match, index?: string, width?: string, format?: string) => {
    if (match === '{{' || match === '}}') return match.charAt(0);
    if (index === undefined || Number(index) >= values.length) {
      throw new FormatException(`The format ${quote(template)} has a stray brace or lacks a value`);
    }
    return align(toLocalText(values[Number(index)], format ?? null, provider), Number(width ?? 0));
  });
}
