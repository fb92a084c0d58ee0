import { contentKinds, isJsonObject, parseJson, readValueText, type ValueType } from '@wagewright/values';
import { areEqual, type Dictionary, type TypeArgument } from '../dotnet';
import { ArgumentException } from '../dotnet/exceptions';
import { Type } from '../scripts/reflection';
import { contentAs } from '../values/payroll-value';
import { fromJson } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';

function comparable(text: string, comparison: string): string {
  return comparison.endsWith('IgnoreCase') ? text.toLowerCase() : text;
}

function starts(source: string | null, text: string, comparison: string): boolean {
  return comparable(source ?? '', comparison).startsWith(comparable(text, comparison));
}

function ends(source: string | null, text: string, comparison: string): boolean {
  return comparable(source ?? '', comparison).endsWith(comparable(text, comparison));
}

function containsCsvToken(source: string | null, token: string | null, separator = ','): boolean {
  return Boolean(source && token && source.split(separator).includes(token));
}

/** A property of the JSON object in a text, as a rule holds it. Null if there is none. */
export function readJsonProperty(json: string | null, name: string): unknown {
  const object = json?.trimStart().startsWith('{') ? parseJson(json) : null;
  return isJsonObject(object) && Object.hasOwn(object, name) ? fromJson(object[name] ?? null) : null;
}

function getLocalization(
  culture: string | null,
  localizations: Dictionary<string, string> | null,
  defaultValue: string | null,
): string | null {
  const textOf = (name: string | undefined): string | undefined =>
    localizations?.entries().find(([key]) => key.toLowerCase() === name?.toLowerCase())?.[1];
  return textOf(culture ?? undefined) ?? textOf(culture?.split('-')[0]) ?? defaultValue;
}

interface Pair {
  readonly item1: string;
  readonly item2: string;
}

export const textExtensions = {
  ensureStart: (source: string | null, text: string, comparison: string) =>
    starts(source, text, comparison) ? source : text + (source ?? ''),
  ensureEnd: (source: string | null, text: string, comparison: string) =>
    ends(source, text, comparison) ? source : (source ?? '') + text,
  removeFromStart: (source: string | null, text: string, comparison: string) =>
    source && starts(source, text, comparison) ? source.slice(text.length) : source,
  removeFromEnd: (source: string | null, text: string, comparison: string) =>
    source && ends(source, text, comparison) ? source.slice(0, source.length - text.length) : source,
  removeSpecialCharacters: (source: string | null) => source?.replace(/[^A-Za-z0-9]/g, '') ?? null,
  containsCsvToken,
  toTextAttributeField: (attribute: string) => `TA_${attribute}`,
  toDateAttributeField: (attribute: string) => `DA_${attribute}`,
  toNumericAttributeField: (attribute: string) => `NA_${attribute}`,
  toRelatedCaseNames(key: string | null): Pair {
    const [source, target, ...others] = key?.split(':') ?? [];
    if (!source || !target || others.length > 0) throw new ArgumentException('A relation is written as source:target');
    return { item1: source, item2: target };
  },
  toCaseRelationKey: (sourceCaseName: string, targetCaseName: string) => `${sourceCaseName}:${targetCaseName}`,
  convertJson: (type: TypeArgument, json: string | null, defaultValue: unknown) =>
    valueOrDefault(type, json?.trim() ? fromJson(parseJson(json)) : null, defaultValue),
  objectValueJson: (type: TypeArgument, json: string | null, objectKey: string, defaultValue: unknown) =>
    valueOrDefault(type, readJsonProperty(json, objectKey), defaultValue),
  getLocalization,
};

function has(source: Iterable<unknown>, wanted: unknown): boolean {
  return [...source].some((item) => areEqual(item, wanted));
}

type Attributes = Dictionary<string, unknown> | null;

export const collectionExtensions = {
  containsAll: (source: Iterable<unknown>, test: Iterable<unknown>) => [...test].every((item) => has(source, item)),
  containsAny: (source: Iterable<unknown>, test: Iterable<unknown>) => [...test].some((item) => has(source, item)),
  getValue: (source: Attributes, key: string, defaultValue: unknown) => source?.find(key) ?? defaultValue,
  getValueAs: (type: TypeArgument, source: Attributes, key: string, defaultValue: unknown) =>
    contentAs(type, source?.find(key) ?? null, defaultValue),
  getObjectValue: (
    type: TypeArgument,
    source: Dictionary<string, string>,
    dictionaryKey: string,
    objectKey: string,
    defaultValue: unknown,
  ) => valueOrDefault(type, readJsonProperty(source.find(dictionaryKey) ?? null, objectKey), defaultValue),
};

const DATA_TYPES = new Map(
  Object.entries({ boolean: 'bool', text: 'string', date: 'DateTime', integer: 'int', decimal: 'decimal' }),
);

export const valueTypeExtensions = {
  getDataType: (valueType: ValueType) =>
    new Type({ name: DATA_TYPES.get(contentKinds[valueType]) ?? 'DBNull', nullable: false, arguments: [] }),
  isBoolean: (valueType: ValueType) => contentKinds[valueType] === 'boolean',
  isString: (valueType: ValueType) => contentKinds[valueType] === 'text',
  isDateTime: (valueType: ValueType) => contentKinds[valueType] === 'date',
  isInteger: (valueType: ValueType) => contentKinds[valueType] === 'integer',
  isDecimal: (valueType: ValueType) => contentKinds[valueType] === 'decimal',
  isNumber: (valueType: ValueType) => ['integer', 'decimal'].includes(contentKinds[valueType]),
  jsonToValue: (valueType: ValueType, json: string | null) => readValueText(json, valueType),
};
