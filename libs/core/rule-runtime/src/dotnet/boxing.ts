import { Decimal, Instant } from '@wagewright/values';
import { CLASS, isScriptObject } from '../scripts/script-object';
import { TimeSpan } from './time-span';
import type { TypeArgument } from './type-argument';

/** A double, char or enum held as `object`, where a bare number is an int and a bare string is a string. */
export class Boxed {
  constructor(
    readonly type: string,
    readonly value: number | string,
  ) {}

  equals(other: unknown): boolean {
    return other instanceof Boxed && other.type === this.type && other.value === this.value;
  }

  toJSON(): number | string {
    return this.value;
  }
}

export const valueTypeDefaults = new Map<string, unknown>([
  ['int', 0],
  ['long', 0n],
  ['double', 0],
  ['decimal', Decimal.zero],
  ['bool', false],
  ['char', '\0'],
  ['DateTime', Instant.minValue],
  ['TimeSpan', TimeSpan.zero],
]);

const STRUCTS = ['ValueTuple', 'KeyValuePair'];
const primitiveNames: Partial<Record<string, string>> = {
  number: 'int',
  bigint: 'long',
  boolean: 'bool',
  string: 'string',
};

export function isValueType(type: TypeArgument): boolean {
  return type.enumValues !== undefined || valueTypeDefaults.has(type.name) || STRUCTS.includes(type.name);
}

/** A number that the enum does not name stands for itself, as in C#. */
export function enumFromNumber(type: TypeArgument, value: number): string {
  return Object.entries(type.enumValues ?? {}).find(([, number]) => number === value)?.[0] ?? String(value);
}

export function enumToNumber(type: TypeArgument, name: string): number {
  return type.enumValues?.[name] ?? Number(name);
}

/** The C# type of a value held as `object`. */
export function typeNameOf(value: unknown): string {
  if (value === null || value === undefined) return 'null';
  if (value instanceof Decimal) return 'decimal';
  if (value instanceof Instant) return 'DateTime';
  if (value instanceof TimeSpan) return 'TimeSpan';
  if (value instanceof Boxed) return value.type;
  if (isScriptObject(value)) return value[CLASS].name;
  if (Array.isArray(value)) return 'List';
  // Bundlers put an underscore before the name of a class that refers to itself.
  return primitiveNames[typeof value] ?? (value.constructor as { name: string }).name.replace(/^_/, '');
}

export function box(type: TypeArgument, value: unknown): unknown {
  if (typeof value === 'number' && type.name === 'double') return new Boxed(type.name, value);
  if (typeof value === 'string' && (type.name === 'char' || type.enumValues)) return new Boxed(type.name, value);
  return value;
}

export function isSameType(left: TypeArgument, right: TypeArgument | undefined): boolean {
  if (left.name !== right?.name || left.nullable !== right.nullable) return false;
  const isAsLong = left.arguments.length === right.arguments.length;
  return isAsLong && left.arguments.every((argument, index) => isSameType(argument, right.arguments[index]));
}
