import { enumFromNumber, valueTypeDefaults } from './boxing';
import { ValueTuple } from './composites';
import { KeyValuePair } from './dictionary';
import type { TypeArgument } from './type-argument';

export function defaultOf(type: TypeArgument): unknown {
  if (type.nullable) return null;
  if (type.name === 'ValueTuple') return new ValueTuple(type, type.arguments.map(defaultOf));
  if (type.name === 'KeyValuePair') return new KeyValuePair(...(type.arguments.map(defaultOf) as [unknown, unknown]));
  return type.enumValues ? enumFromNumber(type, 0) : (valueTypeDefaults.get(type.name) ?? null);
}
