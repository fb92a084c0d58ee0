import type { TypeArgument } from '../../dotnet';
import { CultureInfo } from '../../dotnet/culture';
import { localDateReader, localDecimalReader } from '../../dotnet/local-parsing';
import { valueOrDefault } from '../../values/type-conversion';
import { functionPart } from '../composition';

/** Conversions, and members that exist only so that Payroll Engine's rules compile. */
export class Utilities extends functionPart() {
  get none(): null {
    return null;
  }

  dispose(): void {
    // A function holds nothing that needs releasing.
  }

  changeValueType(type: TypeArgument, value: unknown, defaultValue: unknown): unknown {
    return valueOrDefault(type, value, defaultValue);
  }

  changeValueTypeIn(type: TypeArgument, value: unknown, defaultValue: unknown, provider: CultureInfo | null): unknown {
    const reader = { decimal: localDecimalReader, double: localDecimalReader, DateTime: localDateReader }[type.name];
    const isLocalText = provider && reader && typeof value === 'string' && value.trim() !== '';
    return valueOrDefault(type, isLocalText ? reader.parse(value, provider) : value, defaultValue);
  }
}
