import { quote } from '@wagewright/values';
import type { Type } from '../scripts/reflection';
import { shownName } from '../scripts/script-object';
import { box, Boxed, enumFromNumber, enumToNumber } from './boxing';
import { ArgumentException } from './exceptions';
import { parseInteger } from './parsing';
import type { TypeArgument } from './type-argument';

/** In the order of their numbers. */
function enumNames(type: TypeArgument): string[] {
  if (!type.enumValues) throw new ArgumentException(`${shownName(type.name)} is not an enum`);
  // .NET orders them as unsigned numbers.
  const rank = (name: string): number => enumToNumber(type, name) >>> 0;
  return Object.keys(type.enumValues).sort((left, right) => rank(left) - rank(right));
}

function read(type: TypeArgument, text: string | null, ignoreCase: boolean): string | undefined {
  const number = parseInteger(text);
  if (number !== null) return enumFromNumber(type, number);
  const fold = (name: string): string => (ignoreCase ? name.toLowerCase() : name);
  return enumNames(type).find((name) => fold(name) === fold(text?.trim() ?? ''));
}

function parse(type: TypeArgument, text: string | null, ignoreCase: boolean): string {
  const name = read(type, text, ignoreCase);
  if (name === undefined) throw new ArgumentException(`${quote(text ?? '')} is not a ${shownName(type.name)}`);
  return name;
}

type Setter = (name: string) => void;

function tryParseWith(type: TypeArgument, text: string | null, ignoreCase: boolean, setResult: Setter): boolean {
  const name = read(type, text, ignoreCase);
  if (name !== undefined) setResult(name);
  return name !== undefined;
}

function findEnumName(type: TypeArgument, value: unknown): string | null {
  const name = typeof value === 'number' ? enumFromNumber(type, value) : value instanceof Boxed ? value.value : value;
  return enumNames(type).find((known) => known === name) ?? null;
}

export const enumLibrary = {
  parse,
  parseAs: ({ argument }: Type, text: string | null, ignoreCase: boolean) =>
    box(argument, parse(argument, text, ignoreCase)),
  tryParse: (type: TypeArgument, text: string | null, setResult: Setter) => tryParseWith(type, text, false, setResult),
  tryParseWith,
  namesOf: enumNames,
  getNames: ({ argument }: Type) => enumNames(argument),
  getValues: ({ argument }: Type) => enumNames(argument).map((name) => box(argument, name)),
  nameOf: findEnumName,
  getName: ({ argument }: Type, value: unknown) => findEnumName(argument, value),
  isDefined: ({ argument }: Type, value: unknown) => findEnumName(argument, value) !== null,
  isDefinedIn: (type: TypeArgument, value: unknown) => findEnumName(type, value) !== null,
};
