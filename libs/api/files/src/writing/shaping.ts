import { fields, innerSchemaOf } from '@wagewright/contracts';
import { Decimal, isJsonObject, type Json, type JsonObject, parseJson } from '@wagewright/values';
import { z } from 'zod';

/** Ids of the platform that was exported, and what an import sets by itself. */
const LOCAL_PROPERTY = /^(id|updated|passwordAvailable|numericValue|\w+Id)$/;

/** Without shared parts, such as YAML's aliases make. Dates become text. */
export function copyOfJson(value: unknown): Json {
  return parseJson(JSON.stringify(value));
}

function fieldIn(object: z.ZodObject, name: string): z.core.$ZodType | undefined {
  const shape: z.ZodRawShape = object.shape;
  return Object.hasOwn(shape, name) ? shape[name] : undefined;
}

/** Gives YAML's texts the types of their properties. `keepFree` gets what may be any JSON, such as attributes. */
export function typed(schema: z.core.$ZodType, value: Json, keepFree: (free: Json) => unknown): unknown {
  const inner = innerSchemaOf(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value))
    return value.map((item) => typed(inner.element, item, keepFree));
  if (inner instanceof z.ZodObject && isJsonObject(value)) {
    const properties = Object.entries(value).map(([name, child]) => {
      const field = fieldIn(inner, name);
      return [name, field ? typed(field, child, keepFree) : child] as const;
    });
    return Object.fromEntries(properties);
  }
  const { kind } = fields.fieldInfoOf(schema);
  if (kind === 'json') return keepFree(value);
  if (kind === 'text' && value !== null && !isJsonObject(value) && !Array.isArray(value)) return value.toString();
  if (typeof value !== 'string') return value;
  if (kind === 'boolean' && /^(true|false)$/i.test(value)) return value.toLowerCase() === 'true';
  return kind === 'integer' || kind === 'decimal' ? (Decimal.tryParse(value) ?? value) : value;
}

const usualTexts = new WeakMap<z.core.$ZodType, string | undefined>();

function isEmpty(value: Json): boolean {
  return Array.isArray(value) ? value.length === 0 : isJsonObject(value) && Object.keys(value).length === 0;
}

function isUsualText(field: z.core.$ZodType, value: Json): boolean {
  if (fields.fieldInfoOf(field).kind === 'json') return false;
  if (!usualTexts.has(field)) usualTexts.set(field, JSON.stringify(z.safeParse(field, undefined).data));
  return usualTexts.get(field) === JSON.stringify(value);
}

/** Without nulls, defaults, empty lists, unknown properties and, unless they are to be kept, ids. */
export function pruned(schema: z.core.$ZodType, value: Json, keepsIds = false): Json {
  const inner = innerSchemaOf(schema);
  if (inner instanceof z.ZodArray && Array.isArray(value))
    return value.map((item) => pruned(inner.element, item, keepsIds));
  if (!(inner instanceof z.ZodObject) || !isJsonObject(value)) return value;
  const kept: JsonObject = {};
  for (const [name, child] of Object.entries(value)) {
    const field = fieldIn(inner, name);
    const lean = field && (keepsIds || !LOCAL_PROPERTY.test(name)) ? pruned(field, child, keepsIds) : null;
    if (field && lean !== null && !isEmpty(lean) && !isUsualText(field, lean)) kept[name] = lean;
  }
  return kept;
}
