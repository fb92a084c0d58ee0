import { Decimal, quote, ValueError } from '@wagewright/values';
import { defaultOf, Dictionary, FormatException, type TypeArgument } from '../dotnet';
import { runningScripts, warn } from '../running-rule';
import { type JsonProperty, scriptKeys } from './compiled-script';
import { CLASS, type ScriptObject, shownName } from './script-object';

type JsonProperties = Dictionary<string, unknown>;
type Convert = (type: TypeArgument, value: unknown) => unknown;

export function isScriptClass({ name, enumValues }: TypeArgument): boolean {
  return name.startsWith(scriptKeys.typePrefix) && !enumValues;
}

/** Converting alone would round a fraction to an int, and make 0 of null. */
function fits(type: TypeArgument, value: unknown): boolean {
  if (value === null) return defaultOf(type) === null;
  const [itemType] = type.arguments;
  if (itemType && Array.isArray(value)) return value.every((item) => fits(itemType, item));
  return !(value instanceof Decimal) || value.isInteger() || (type.name !== 'int' && type.name !== 'long');
}

function warnOfLetterCase(className: string, { name }: JsonProperty, json: JsonProperties): void {
  const namesake = json.keys.find((key) => key.toLowerCase() === name.toLowerCase());
  if (namesake === undefined) return;
  warn(
    'property-letter-case',
    `the JSON has ${quote(namesake)}, which does not fill ${className}.${name}, since letter case counts. Spell both alike.`,
  );
}

/** Fills the public properties of a new object by their exact names, as .NET does. */
export function scriptObjectFrom(type: TypeArgument, json: JsonProperties, convert: Convert): object {
  const className = shownName(type.name);
  const shape = runningScripts()
    .linked.classNamed(type.name)
    .json?.(...type.arguments);
  if (!shape?.create) throw new ValueError(`${className} has no public constructor that JSON can fill`);
  const values = new Map<string, unknown>();
  for (const property of shape.properties) {
    const value = json.find(property.name);
    if (value === undefined) warnOfLetterCase(className, property, json);
    else values.set(property.name, value);
  }

  function take(name: string, defaultValue: unknown = null): unknown {
    const [value, property] = [values.get(name), shape?.properties.find((candidate) => candidate.name === name)];
    if (!values.delete(name) || !property) return defaultValue;
    if (!fits(property.type, value)) {
      throw new FormatException(`The JSON's ${name} does not fit the type of that property of ${className}`);
    }
    return convert(property.type, value);
  }

  const object = shape.create(take);
  for (const name of json.keys.filter((key) => values.has(key))) {
    shape.properties.find((property) => property.name === name)?.set?.(object, take(name));
  }
  return object;
}

export function propertiesOf(object: ScriptObject): JsonProperties {
  const part = object[CLASS];
  const typeArguments = (object[scriptKeys.typeArguments(part.name)] ?? []) as TypeArgument[];
  const properties = part.json?.(...typeArguments).properties ?? [];
  return new Dictionary(properties.map((property) => [property.name, property.get(object)]));
}
