import { limits, type PremiumFinding } from '@wagewright/contracts';
import { Decimal, Instant, type Json, type JsonObject, quote } from '@wagewright/values';
import type { RowField } from './row-fields';
import { withoutSsn } from './ssn';

export const LARGEST_AMOUNT = Decimal.fromInteger(10_000_000);

/** A value for a message. */
export function shown(value: Json): string {
  if (typeof value === 'string') return quote(withoutSsn(value));
  if (value instanceof Decimal) return withoutSsn(value.toString());
  if (value === null || typeof value === 'boolean') return String(value);
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** Reads the values of one row. One that cannot be read is null, and leaves a finding. */
export class Cells {
  readonly findings: PremiumFinding[] = [];

  constructor(private readonly row: JsonObject) {}

  /** Null and blank text count as left out. */
  has(field: RowField): boolean {
    const value = this.row[field] ?? '';
    return typeof value !== 'string' || value.trim() !== '';
  }

  refuse(field: RowField, message: string, suggestion: string): null {
    this.findings.push({ field, message, suggestion });
    return null;
  }

  text(field: RowField): string | null {
    const value = this.rawValue(field);
    if (value === null) return null;
    if (typeof value !== 'string' && !(value instanceof Decimal))
      return this.refuse(field, `${field} is ${shown(value)}, not text`, 'Send it as a JSON string');
    const text = value.toString().trim();
    if (text.length > limits.nameLength)
      return this.refuse(field, `${field} is longer than ${limits.nameLength} characters`, 'Shorten it');
    if (text.includes('\0') || !text.isWellFormed())
      return this.refuse(field, `${field} holds a NUL or a broken character`, 'Send it as plain UTF-8 text');
    return text;
  }

  amount(field: RowField): Decimal | null {
    const value = this.rawValue(field);
    if (value === null) return null;
    const given = `${field} ${shown(value)}`;
    if (!(value instanceof Decimal))
      return this.refuse(field, `${given} is not a number`, 'Send a JSON number such as 1250.50, without quotes or $');
    if (value.isNegative())
      return this.refuse(field, `${given} is negative`, 'Send 0 or more. The audit settles refunds');
    if (value.greaterThan(LARGEST_AMOUNT))
      return this.refuse(field, `${given} is over 10,000,000`, 'Check that it is in dollars, not cents');
    return value;
  }

  day(field: RowField): Instant | null {
    const value = this.rawValue(field);
    if (value === null) return null;
    const text = typeof value === 'string' ? value.trim() : '';
    const day = /^\d{4}-\d\d-\d\d$/.test(text) ? Instant.tryParse(text) : null;
    return day ?? this.refuse(field, `${field} ${shown(value)} is not a real date`, 'Write it as YYYY-MM-DD');
  }

  flag(field: RowField): boolean | null {
    const value = this.rawValue(field);
    if (value === null || typeof value === 'boolean') return value;
    return this.refuse(
      field,
      `${field} ${shown(value)} is neither true nor false`,
      'Send true or false, without quotes',
    );
  }

  private rawValue(field: RowField): Json {
    return this.has(field) ? (this.row[field] ?? null) : null;
  }
}
