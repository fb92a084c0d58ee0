import { limits } from '@wagewright/contracts';
import { Decimal, Instant, isCulture, quote } from '@wagewright/values';
import { ToolError } from './tool-error';

/** One parameter of a tool: how it is described, and how its argument is read. */
export interface Parameter<Value> {
  readonly schema: Readonly<Record<string, unknown>>;
  readonly isRequired: boolean;
  /** The setting that, if it is there, supplies the argument. */
  readonly confinedBy?: 'tenantIdentifier' | 'employeeIdentifier';
  read(argument: unknown, name: string): Value;
}

export type Parameters = Readonly<Record<string, Parameter<unknown>>>;
export type Arguments<Declared extends Parameters> = { [Name in keyof Declared]: ReturnType<Declared[Name]['read']> };

function badArgument(message: string): ToolError {
  return new ToolError('ArgumentException', message);
}

/** Null if it is left out or blank. */
function readTextArgument(argument: unknown, name: string, maxLength: number): string | null {
  if (argument === undefined || argument === null) return null;
  if (typeof argument === 'object') throw badArgument(`${name} must be a string`);
  const text = String(argument);
  if (text.length > maxLength) throw badArgument(`${name} is longer than ${maxLength} characters`);
  if (text.includes('\0') || !text.isWellFormed()) throw badArgument(`${name} holds a NUL or a broken character`);
  return text.trim() === '' ? null : text;
}

function parsed<Value>(
  description: string,
  maxLength: number,
  parse: (text: string, name: string) => Value,
): Parameter<Value | null> {
  return {
    schema: { type: 'string', description },
    isRequired: false,
    read(argument, name) {
      const text = readTextArgument(argument, name, maxLength);
      return text === null ? null : parse(text, name);
    },
  };
}

function formatted<Value>(
  description: string,
  example: string,
  parse: (text: string) => Value | null,
): Parameter<Value | null> {
  return parsed(description, limits.nameLength, (text, name) => {
    const value = parse(text.trim());
    if (value === null) throw new ToolError('FormatException', `${name} must be like ${example}, not ${quote(text)}`);
    return value;
  });
}

export function required<Value>(parameter: Parameter<Value | null>): Parameter<Value> {
  return {
    schema: parameter.schema,
    isRequired: true,
    read(argument, name) {
      const value = parameter.read(argument, name);
      if (value === null) throw badArgument(`${name} is required, and must not be blank`);
      return value;
    },
  };
}

export function defaulted<Value extends string | number>(
  parameter: Parameter<Value | null>,
  fallback: NoInfer<Value>,
): Parameter<Value> {
  return {
    schema: { ...parameter.schema, default: fallback },
    isRequired: false,
    read: (argument, name) => parameter.read(argument, name) ?? fallback,
  };
}

export function text(description: string): Parameter<string | null> {
  return parsed(description, limits.filterLength, (value) => value);
}

export function date(description: string): Parameter<Instant | null> {
  return formatted(`${description}. ISO 8601; a bare date is 00:00 UTC`, '2026-01-31', (value) =>
    Instant.tryParse(value),
  );
}

/** As text, so that no digit is lost. */
export function amount(description: string): Parameter<Decimal | null> {
  return formatted(`${description}. A number as a string`, '"1234.50"', (value) => Decimal.tryParse(value));
}

export function culture(description: string): Parameter<string | null> {
  return formatted(description, 'en-US', (value) => (isCulture(value) ? value : null));
}

export function wholeNumber(description: string): Parameter<number | null> {
  const parameter = formatted(description, '100', (value) => (/^-?\d{1,15}$/.test(value) ? Number(value) : null));
  return { ...parameter, schema: { type: 'integer', description } };
}

export function oneOf<const Word extends string>(description: string, words: readonly Word[]): Parameter<Word | null> {
  return parsed(description, limits.nameLength, (value, name) => {
    const word = words.find((candidate) => candidate.toLowerCase() === value.trim().toLowerCase());
    if (!word) throw badArgument(`${name} must be one of ${words.join(', ')}, not ${quote(value)}`);
    return word;
  });
}

export function textMap(description: string): Parameter<Record<string, string> | null> {
  return {
    schema: { type: 'object', additionalProperties: { type: 'string' }, description },
    isRequired: false,
    read(argument, name) {
      if (argument === undefined || argument === null) return null;
      if (typeof argument !== 'object' || Array.isArray(argument))
        throw badArgument(`${name} must be an object of strings`);
      const entries = Object.entries(argument).filter(([, value]) => value !== null);
      return Object.fromEntries(
        entries.map(([key, value]) => [key, readTextArgument(value, `${name}.${key}`, limits.textLength) ?? '']),
      );
    },
  };
}
