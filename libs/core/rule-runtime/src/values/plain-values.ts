import { Decimal, Instant, isJsonObject, type Json, type JsonObject, type ValueContent } from '@wagewright/values';
import { Boxed, Dictionary, InvalidCastException, TimeSpan, typeNameOf } from '../dotnet';
import { AnonymousObject } from '../dotnet/composites';
import { readJsonProperties } from '../scripts/script-json';
import { isScriptObject } from '../scripts/script-object';

/** A payroll value, an action value or a result: something that stands for the value inside it. */
export abstract class ValueHolder {
  abstract readonly value: unknown;
}

/** A piece of JSON that is stored as its content. */
export abstract class JsonHolder {
  abstract getValue(): unknown;
}

/** The value inside a holder or a box. A double becomes a decimal. */
export function plain(value: unknown): unknown {
  if (value instanceof ValueHolder) return value.value;
  if (value instanceof Boxed) return typeof value.value === 'number' ? Decimal.fromDouble(value.value) : value.value;
  return typeof value === 'bigint' ? Decimal.fromInteger(value) : (value ?? null);
}

/** What a case field or a payrun result can hold. */
export function toContent(held: unknown): ValueContent {
  const value = plain(held);
  if (value === null || value instanceof Decimal || value instanceof Instant) return value;
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') return value;
  return value instanceof TimeSpan ? value.toString() : JSON.stringify(toJson(value));
}

export function toJson(held: unknown): Json {
  const value = plain(held);
  if (value === null || value instanceof Decimal || typeof value === 'string' || typeof value === 'boolean')
    return value;
  if (typeof value === 'number') return Decimal.fromInteger(value);
  if (value instanceof Instant || value instanceof TimeSpan) return value.toString();
  if (value instanceof Dictionary) return toJsonObject(value as Dictionary<unknown, unknown>);
  if (value instanceof AnonymousObject) return toJson(new Dictionary(value.members));
  if (value instanceof JsonHolder) return toJson(value.getValue());
  if (isScriptObject(value)) return toJson(readJsonProperties(value));
  if (typeof value === 'object' && Symbol.iterator in value) return Array.from(value as Iterable<unknown>, toJson);
  throw new InvalidCastException(`A value of type ${typeNameOf(value)} cannot be stored`);
}

export function toJsonObject(dictionary: Dictionary<unknown, unknown> | null): JsonObject | null {
  return dictionary && Object.fromEntries(dictionary.entries().map(([key, value]) => [String(key), toJson(value)]));
}

/** A copy, in which every number is a decimal and every object a dictionary. */
export function fromJson(json: Json): unknown {
  if (Array.isArray(json)) return json.map(fromJson);
  return isJsonObject(json) ? fromJsonObject(json) : json;
}

export function fromJsonObject(object: JsonObject | null): Dictionary<string, unknown> | null {
  return object && new Dictionary(Object.entries(object).map(([key, value]) => [key, fromJson(value)]));
}

export function readAttribute(attributes: JsonObject | null | undefined, name: string): unknown {
  return attributes && Object.hasOwn(attributes, name) ? fromJson(attributes[name] ?? null) : null;
}
