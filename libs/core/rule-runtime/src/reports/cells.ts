import { Decimal, Instant, parseJson } from '@wagewright/values';
import { Boxed, changeType, type TypeArgument, typeNameOf } from '../dotnet';
import { fromJson, plain, toContent } from '../values/plain-values';
import { valueOrDefault } from '../values/type-conversion';

/** What a cell without a value gives. Inside a table it is null. */
export class DBNull {
  static readonly value = new DBNull();

  toString(): string {
    return '';
  }
}

const DOTNET_NAMES = new Map([
  ['string', 'System.String'],
  ['int', 'System.Int32'],
  ['long', 'System.Int64'],
  ['decimal', 'System.Decimal'],
  ['double', 'System.Double'],
  ['bool', 'System.Boolean'],
  ['DateTime', 'System.DateTime'],
  ['object', 'System.Object'],
]);

export function typeCalled(name: string): TypeArgument {
  return { name, nullable: false, arguments: [] };
}

/** A column of any other type, such as an enum or a list, holds text. */
export function toColumnType(typeName: string): string {
  return DOTNET_NAMES.has(typeName) ? typeName : 'string';
}

export function columnTypeFor(value: unknown): string {
  return toColumnType(typeNameOf(value instanceof Boxed ? value : plain(value)));
}

export function toDotnetTypeName(columnType: string): string {
  return DOTNET_NAMES.get(columnType) ?? 'System.String';
}

export function columnTypeCalled(dotnetName: string): string {
  return [...DOTNET_NAMES].find(([, name]) => name === dotnetName)?.[0] ?? 'string';
}

/** Numbers and truth values as JSON, dates as ISO text, lists and dictionaries as JSON. */
export function cellText(value: unknown): string | null {
  const content = value instanceof DBNull ? null : toContent(value);
  return content === null ? null : content.toString();
}

export function toCell(columnType: string, value: unknown): unknown {
  if (value instanceof DBNull || plain(value) === null) return null;
  if (columnType === 'object') return value;
  if (columnType === 'string') return cellText(value);
  const converted = changeType(typeCalled(columnType), plain(value));
  return columnType === 'double' ? new Boxed('double', converted as number) : converted;
}

export function cellFromText(columnType: string, text: string | null): unknown {
  if (text === null || columnType === 'string') return text;
  // The ids of results outgrow an int.
  if (columnType === 'int') return Number(text);
  if (columnType === 'decimal') return Decimal.parse(text);
  return columnType === 'DateTime' ? Instant.parse(text) : toCell(columnType, text);
}

/** Converts a cell or a parameter. For any type but text, its text is read as JSON. */
export function cellAs(type: TypeArgument, value: unknown, defaultValue: unknown): unknown {
  if (typeof value !== 'string' || type.name === 'string' || type.name === 'object') {
    return valueOrDefault(type, value, defaultValue);
  }
  if (value.trim() === '') return defaultValue;
  return valueOrDefault(type, /^\s*([[{]|null$)/.test(value) ? fromJson(parseJson(value)) : value, defaultValue);
}
