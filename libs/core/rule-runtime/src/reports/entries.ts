import { fromJsonText, type JsonText } from '@wagewright/engine';
import { toJson } from '../values/plain-values';

/** Null removes the entry. */
export function withEntry<Value>(
  entries: Readonly<Record<string, Value>> | null,
  name: string,
  value: Value | null,
): Record<string, Value> {
  const others = Object.entries(entries ?? {}).filter(([key]) => key !== name);
  return value === null ? Object.fromEntries(others) : { ...entries, [name]: value };
}

export function withAttribute(attributes: JsonText | null, name: string, value: unknown): JsonText {
  return JSON.stringify(withEntry(fromJsonText(attributes), name, toJson(value)));
}
