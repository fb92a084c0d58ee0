import { changeType, Dictionary, type TypeArgument } from '../dotnet';
import { isScriptClass } from '../scripts/reflection';
import { scriptObjectFrom } from '../scripts/script-json';
import { JsonElement } from './json-element';
import { toContent, ValueHolder } from './plain-values';

function convertTo(type: TypeArgument, value: unknown): unknown {
  if (type.name === 'JsonElement') return new JsonElement(value);
  if (value instanceof Dictionary && isScriptClass(type)) {
    return scriptObjectFrom(type, value as Dictionary<string, unknown>, convertTo);
  }
  const itemType = isScriptClass(type) ? undefined : type.arguments.at(-1);
  if (itemType && type.name === 'Dictionary' && value instanceof Dictionary) {
    const entries = (value as Dictionary<unknown, unknown>).entries();
    return new Dictionary(entries.map(([key, item]) => [key, convertTo(itemType, item)]));
  }
  if (itemType && Array.isArray(value)) return value.map((item) => convertTo(itemType, item));
  if (type.name === 'string' && (value instanceof Dictionary || Array.isArray(value))) return toContent(value);
  const isQuoted =
    typeof value === 'string' && type.name !== 'string' && type.name !== 'object' && /^".*"$/.test(value);
  return changeType(type, isQuoted ? value.slice(1, -1) : value);
}

/** Converts as far as the value allows, in the invariant culture. */
export function valueOrDefault(type: TypeArgument, held: unknown, defaultValue: unknown): unknown {
  const value = held instanceof ValueHolder ? held.value : held;
  const isBlankDate = type.name === 'DateTime' && typeof value === 'string' && value.trim() === '';
  return value === null || isBlankDate ? defaultValue : convertTo(type, value);
}
