import {
  Decimal,
  Instant,
  isCulture,
  isJsonObject,
  type Json,
  type JsonObject,
  quote,
  ValueError,
  type ValueType,
  valueTypeNumbers,
  valueTypes,
} from '@wagewright/values';
import { z } from 'zod';
import { limits } from '../limits';

// Every field reads JSON, YAML (whose scalars arrive as text) and query strings alike, and takes missing for null.

export type FieldKind = 'text' | 'integer' | 'boolean' | 'decimal' | 'instant' | 'enum' | 'json';

export interface FieldInfo {
  readonly kind: FieldKind;
  readonly isRequired?: boolean;
  /** The names of an enum by their numbers. */
  readonly members?: ReadonlyMap<number, string>;
  /** JSON that a filter can search with `any`. */
  readonly collection?: 'list' | 'map';
  /** Answers leave it out while it is null, since existing clients cannot read a null there. */
  readonly isSparse?: boolean;
}

const fieldInfos = new WeakMap<z.core.$ZodType, FieldInfo>();

/** Lists and nested objects count as JSON. */
export function fieldInfoOf(field: z.core.$ZodType): FieldInfo {
  return fieldInfos.get(field) ?? { kind: 'json' };
}

/** A kind of value, from which a required, an optional or a defaulted field is made. */
export interface Scalar<Value> {
  readonly info: FieldInfo;
  readonly jsonSchema: Record<string, unknown>;
  /** Throws a `ValueError` for input of another kind. Null means that the input stands for no value. */
  read(input: unknown): Value | null;
}

function field<Value, Missing>(
  scalar: Scalar<Value>,
  isRequired: boolean,
  whenMissing: () => Missing,
): z.ZodType<Value | Missing> {
  const read = (input: unknown, context: z.core.$RefinementCtx): Value | Missing => {
    try {
      return (input === undefined || input === null ? null : scalar.read(input)) ?? whenMissing();
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      context.issues.push({ code: 'custom', message: error.message, input });
      return z.NEVER;
    }
  };
  const schema = z.unknown().optional().transform(read).meta(scalar.jsonSchema);
  fieldInfos.set(schema, { ...scalar.info, isRequired });
  return schema;
}

export function required<Value>(scalar: Scalar<Value>): z.ZodType<Value> {
  return field(scalar, true, () => {
    throw new ValueError('A value is required');
  });
}

export function optional<Value>(scalar: Scalar<Value>): z.ZodType<Value | null> {
  return field({ ...scalar, jsonSchema: { ...scalar.jsonSchema, nullable: true } }, false, () => null);
}

export function defaulted<Value>(scalar: Scalar<Value>, fallback: NoInfer<Value>): z.ZodType<Value> {
  return field({ ...scalar, jsonSchema: { ...scalar.jsonSchema, default: fallback } }, false, () => fallback);
}

/** An optional field that answers leave out while it is null. */
export function sparse<Value>(scalar: Scalar<Value>): z.ZodType<Value | null> {
  return optional({ ...scalar, info: { ...scalar.info, isSparse: true } });
}

export function list<Item>(item: z.ZodType<Item>, maxLength: number = limits.listLength): z.ZodType<Item[]> {
  const schema = z
    .array(item, 'Expected a list')
    .max(maxLength, `A list may hold at most ${maxLength} entries`)
    .nullish()
    .transform((items) => items ?? []);
  if (fieldInfoOf(item).kind !== 'json') fieldInfos.set(schema, { kind: 'json', collection: 'list' });
  return schema;
}

/** A query parameter that may be given any number of times. */
export function repeated<Value>(scalar: Scalar<Value>): z.ZodType<Value[]> {
  const values: Scalar<Value[]> = {
    info: { kind: 'json' },
    jsonSchema: { type: 'array', items: scalar.jsonSchema },
    read: (input) => [input].flat().flatMap((item) => (item === null ? [] : (scalar.read(item) ?? []))),
  };
  return field(values, false, () => []);
}

export function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.object(shape, {
    error: ({ input }) => (input === undefined ? 'A value is required' : 'Expected an object'),
  });
}

export function optionalObject<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  return schema.nullish().transform((value) => value ?? null);
}

export function sparseObject<Value>(schema: z.ZodType<Value>): z.ZodType<Value | null> {
  const sparseSchema = optionalObject(schema);
  fieldInfos.set(sparseSchema, { kind: 'json', isSparse: true });
  return sparseSchema;
}

function textOf(input: unknown, expected: string): string {
  if (typeof input === 'string') return input;
  if (input instanceof Decimal || typeof input === 'boolean' || typeof input === 'number') return input.toString();
  if (input instanceof Instant) return input.toString();
  throw new ValueError(`Expected ${expected}, not ${Array.isArray(input) ? 'a list' : 'an object'}`);
}

/** Postgres can store neither NUL nor half a surrogate pair. */
function checkStorable(value: string): string {
  if (value.includes('\0') || !value.isWellFormed()) throw new ValueError('The text holds a NUL or a broken character');
  return value;
}

function textUpTo(maxLength: number): Scalar<string> {
  return {
    info: { kind: 'text' },
    jsonSchema: { type: 'string', maxLength },
    read(input) {
      const value = textOf(input, 'text');
      if (value.length > maxLength) throw new ValueError(`The text is longer than ${maxLength} characters`);
      return checkStorable(value);
    },
  };
}

/** A scalar whose text, unless it is blank, is read by `parse`. */
function parsed<Value>(
  info: FieldInfo,
  jsonSchema: Scalar<Value>['jsonSchema'],
  expected: string,
  parse: (text: string) => Value | null,
): Scalar<Value> {
  return {
    info,
    jsonSchema,
    read(input) {
      const trimmed = textOf(input, expected).trim();
      return trimmed === '' ? null : parse(trimmed);
    },
  };
}

export const text = textUpTo(limits.textLength);
/** The content of a file, as text or base64. */
export const fileContent = textUpTo(limits.fileLength);

export const actionLine = textUpTo(limits.fieldActionLength);
export const lookupKey = textUpTo(limits.lookupKeyLength);

const shortText = textUpTo(limits.nameLength);

/** A name or an identifier. A blank one is none. */
export const name: Scalar<string> = {
  ...shortText,
  read: (input) => (textOf(input, 'text').trim() === '' ? null : shortText.read(input)),
};

export const culture = parsed({ kind: 'text' }, shortText.jsonSchema, 'a culture', (value) => {
  if (!isCulture(value)) throw new ValueError(`${quote(value)} is not a culture; write it like en-US`);
  return shortText.read(value);
});

export const amount = parsed({ kind: 'decimal' }, { type: 'number' }, 'a number', (value) => Decimal.parse(value));

function integerBetween(minimum: number, maximum: number, format: string): Scalar<number> {
  return parsed({ kind: 'integer' }, { type: 'integer', format }, 'a whole number', (value) => {
    const number = Decimal.parse(value).toInteger();
    if (number < minimum || number > maximum)
      throw new ValueError(`${number} is not between ${minimum} and ${maximum}`);
    return number;
  });
}

export const integer = integerBetween(-(2 ** 31), 2 ** 31 - 1, 'int32');
export const count = integerBetween(0, 2 ** 31 - 1, 'int32');

/** Clients send 0 for no id. */
function idUpTo(maximum: number, format: string): Scalar<number> {
  const number = integerBetween(0, maximum, format);
  return { ...number, read: (input) => number.read(input) || null };
}

export const id = idUpTo(2 ** 31 - 1, 'int32');
/** The id of a result. There are far more of them than of anything else. */
export const longId = idUpTo(Number.MAX_SAFE_INTEGER, 'int64');

export const flag = parsed({ kind: 'boolean' }, { type: 'boolean' }, 'true or false', (value) => {
  if (!/^(true|false)$/i.test(value)) throw new ValueError(`${quote(value)} is neither true nor false`);
  return value.toLowerCase() === 'true';
});

/** Clients send the first moment of the year 1 for no date. */
export const moment = parsed({ kind: 'instant' }, { type: 'string', format: 'date-time' }, 'a date', (value) => {
  const instant = Instant.parse(value);
  return instant.equals(Instant.minValue) ? null : instant;
});

/** A day of the calendar. It is the date as written, whatever time or zone follows it. */
export const day = parsed({ kind: 'instant' }, { type: 'string', format: 'date-time' }, 'a date', (value) =>
  Instant.parse(value).equals(Instant.minValue)
    ? null
    : Instant.parse(/^\d{4}-\d\d-\d\d/.exec(value)?.[0] ?? value).startOfDay(),
);

/** Read from a name in any letter case, or from its number. */
export function oneOf<const Name extends string>(
  names: readonly Name[],
  numberOf: (name: Name, index: number) => number = (_, index) => index,
): Scalar<Name> {
  const members = new Map(names.map((member, index) => [numberOf(member, index), member]));
  const byText = new Map(names.map((member) => [member.toLowerCase(), member]));
  for (const [number, member] of members) byText.set(number.toString(), member);
  return parsed({ kind: 'enum', members }, { type: 'string', enum: names }, 'a name', (value) => {
    const member = byText.get(value.toLowerCase());
    if (member === undefined) throw new ValueError(`${quote(value)} is not one of ${names.join(', ')}`);
    return member;
  });
}

export const valueType: Scalar<ValueType> = oneOf(valueTypes, (member) => valueTypeNumbers[member]);

function checkStorableJson(value: Json): void {
  if (typeof value === 'string') checkStorable(value);
  else if (Array.isArray(value)) value.forEach(checkStorableJson);
  else if (isJsonObject(value)) Object.entries(value).forEach(checkStorableJson);
}

export const anyJson: Scalar<Json> = {
  info: { kind: 'json' },
  jsonSchema: {},
  read(input) {
    checkStorableJson(input as Json);
    return input as Json;
  },
};

export const jsonObject: Scalar<JsonObject> = {
  info: { kind: 'json', collection: 'map' },
  jsonSchema: { type: 'object', additionalProperties: true },
  read(input) {
    if (!isJsonObject(input)) throw new ValueError('Expected an object');
    checkStorableJson(input);
    return input;
  },
};

export const textMap: Scalar<Record<string, string>> = {
  info: { kind: 'json', collection: 'map' },
  jsonSchema: { type: 'object', additionalProperties: { type: 'string' } },
  read(input) {
    const entries = Object.entries(jsonObject.read(input) ?? {}).filter(([, value]) => value !== null);
    return Object.fromEntries(entries.map(([key, value]) => [key, textOf(value, `text for ${quote(key)}`)]));
  },
};
