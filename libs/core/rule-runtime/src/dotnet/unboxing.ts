import { shownName } from '../scripts/script-object';
import { Boxed, isSameType, isValueType, typeNameOf, valueTypeDefaults } from './boxing';
import { ValueTuple } from './composites';
import { InvalidCastException } from './exceptions';
import type { TypeArgument } from './type-argument';

/** Null is of no type. Of a list or interface, this tells only that the value is no number, date or text. */
export function isOfType(type: TypeArgument, value: unknown): boolean {
  if (value === null) return false;
  if (type.name === 'object') return true;
  if (type.isInstance) return type.isInstance(value);
  if (type.name === 'ValueTuple')
    return value instanceof ValueTuple && isSameType({ ...type, nullable: false }, value.type);
  const name = typeNameOf(value);
  if (isValueType(type) || type.name === 'string') return name === type.name;
  return typeof value === 'object' && !(value instanceof Boxed) && !valueTypeDefaults.has(name);
}

export function invalidCast(value: unknown, typeName: string): never {
  const found = value === null ? 'Null' : `A value of type ${shownName(typeNameOf(value))}`;
  throw new InvalidCastException(`${found} cannot be cast to ${shownName(typeName)}`);
}

/** A cast from `object`: the type must be exact, so an int is not a decimal. */
export function unbox(type: TypeArgument, value: unknown): unknown {
  if (value === null && (type.nullable || !isValueType(type))) return null;
  if (!isOfType(type, value)) invalidCast(value, type.name);
  return value instanceof Boxed && type.name !== 'object' ? value.value : value;
}
