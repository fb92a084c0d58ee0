import type { PayrollScope } from '@wagewright/engine';
import { Decimal, parseJson, quote } from '@wagewright/values';
import { defaultOf, type TypeArgument } from '../dotnet';
import { fromJson } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';

/** Lookup values are untyped text: a number, JSON, or anything else. */
export function parseLookupText(text: string | null): unknown {
  if (text === null) return null;
  try {
    return Decimal.tryParse(text.trim()) ?? fromJson(parseJson(text));
  } catch {
    return text;
  }
}

export function convertLookupText(
  payroll: PayrollScope,
  type: TypeArgument,
  lookupName: string,
  text: string | null,
): unknown {
  const isStructured = type.name !== 'string' && /^\s*[{[]/.test(text ?? '');
  return convertLookupValue(payroll, type, lookupName, isStructured ? parseLookupText(text) : text);
}

export function convertLookupValue(
  payroll: PayrollScope,
  type: TypeArgument,
  lookupName: string,
  value: unknown,
): unknown {
  const fallback = defaultOf(type);
  if (value === null && fallback instanceof Decimal && payroll.lookups.has(lookupName)) {
    payroll.warn(
      'lookup-without-value',
      `lookup ${quote(lookupName)} has no value for what was asked, so 0 is used. Add the value, or read it as decimal? if none is expected.`,
    );
  }
  return valueOrDefault(type, value, fallback);
}
