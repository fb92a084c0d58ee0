import { Decimal } from './decimal';
import { parseWithNumberText } from './raw-json';

/** JSON in which every number is a decimal. `JSON.stringify` writes it back without loss. */
export type Json = null | boolean | string | Decimal | Json[] | JsonObject;

export interface JsonObject {
  [key: string]: Json;
}

/** Like `JSON.parse`, but no number passes through a float. */
export function parseJson(text: string): Json {
  return parseWithNumberText(text, (source) => Decimal.parse(source)) as Json;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Decimal);
}
