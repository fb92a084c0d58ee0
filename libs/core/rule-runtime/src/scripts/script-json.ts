import { Decimal, quote, ValueError } from '@wagewright/values';
import { box, defaultOf, Dictionary, FormatException, type TypeArgument } from '../dotnet';
import { warn } from '../running-rule';
import type { ClassShape, ScriptProperty } from './compiled-script';
import { findClassShape, typeOfObject } from './reflection';
import { type ScriptObject, shownName } from './script-object';

type JsonProperties = Dictionary<string, unknown>;
type Convert = (type: TypeArgument, value: unknown) => unknown;

function byJsonName({ properties }: ClassShape): Map<string, ScriptProperty> {
  return new Map(properties.flatMap((property) => (property.jsonName === null ? [] : [[property.jsonName, property]])));
}

/** Converting alone would round a fraction to an int, and make 0 of null. */
function fits(type: TypeArgument, value: unknown): boolean {
  if (value === null) return defaultOf(type) === null;
  const itemType = type.arguments.at(-1);
  const items: unknown = type.name === 'Dictionary' && value instanceof Dictionary ? value.values : value;
  if (itemType && Array.isArray(items)) return items.every((item) => fits(itemType, item));
  return !(value instanceof Decimal) || value.isInteger() || (type.name !== 'int' && type.name !== 'long');
}

function warnOfLetterCase(className: string, name: string, json: JsonProperties): void {
  const namesake = json.keys.find((key) => key.toLowerCase() === name.toLowerCase());
  if (namesake === undefined || json.find(name) !== undefined) return;
  warn(
    'property-letter-case',
    `the JSON has ${quote(namesake)}, which does not fill ${className}.${name}, since letter case counts. Spell both alike.`,
  );
}

/** Fills the public properties of a new object by their exact names, as .NET does. */
export function scriptObjectFrom(type: TypeArgument, json: JsonProperties, convert: Convert): object {
  const className = shownName(type.name);
  const shape = findClassShape(type);
  if (!shape.create) throw new ValueError(`${className} has no public constructor that JSON can fill`);
  const unfilled = byJsonName(shape);
  for (const name of unfilled.keys()) warnOfLetterCase(className, name, json);

  function take(name: string, defaultValue: unknown = null): unknown {
    const [value, property] = [json.find(name), unfilled.get(name)];
    unfilled.delete(name);
    if (value === undefined || !property) return defaultValue;
    if (!fits(property.type, value)) {
      throw new FormatException(`The JSON's ${name} does not fit the type of that property of ${className}`);
    }
    return convert(property.type, value);
  }

  const object = shape.create(take);
  for (const name of json.keys) {
    const property = unfilled.get(name);
    if (property?.hasPublicSetter) property.set?.(object, take(name));
  }
  return object;
}

export function readJsonProperties(object: ScriptObject): JsonProperties {
  const properties = [...byJsonName(findClassShape(typeOfObject(object)))];
  return new Dictionary(properties.map(([name, property]) => [name, box(property.type, property.get(object))]));
}
