import { ValueError } from '@wagewright/values';
import { box, Boxed, isSameType, typeNameOf } from '../dotnet/boxing';
import { defaultOf } from '../dotnet/default-values';
import { ArgumentException, Exception } from '../dotnet/exceptions';
import type { TypeArgument } from '../dotnet/type-argument';
import { isOfType, unbox } from '../dotnet/unboxing';
import { type ClassShape, scriptKeys, type ScriptProperty } from './compiled-script';
import { runningScripts } from './running-scripts';
import { CLASS, isScriptObject, type ScriptObject, shownName } from './script-object';

const DOTNET_NAMES = new Map(
  Object.entries({
    int: 'Int32',
    long: 'Int64',
    bool: 'Boolean',
    decimal: 'Decimal',
    double: 'Double',
    char: 'Char',
    string: 'String',
    object: 'Object',
  }),
);

export function isScriptClass({ name, enumValues }: TypeArgument): boolean {
  return name.startsWith(scriptKeys.typePrefix) && !enumValues;
}

export function typeOfObject(object: ScriptObject): TypeArgument {
  const { name } = object[CLASS];
  return { name, nullable: false, arguments: (object[scriptKeys.typeArguments(name)] ?? []) as TypeArgument[] };
}

export function findClassShape(type: TypeArgument): ClassShape {
  const shape = isScriptClass(type) && runningScripts().linked.classNamed(type.name).shape;
  if (!shape)
    throw new ValueError(`Only the properties of a script's class can be listed, and ${shownName(type.name)} is none`);
  return shape(...type.arguments);
}

/** `new T()`. */
export function createPlain(type: TypeArgument): unknown {
  const create = runningScripts().linked.find(scriptKeys.plainCreation(type.name));
  if (create) return create(...type.arguments);
  throw new ValueError(`${shownName(type.name)} is no script's class with a public constructor without parameters`);
}

/** The property's own attributes, then those of the properties that it overrides. */
export function attributesOfProperty({ keys }: ScriptProperty): object[] {
  const { linked } = runningScripts();
  return keys.flatMap((key) => (linked.find(scriptKeys.attributes(key))?.() ?? []) as object[]);
}

/** The class's own attributes, then those of its bases. */
export function attributesOfClass({ name }: TypeArgument): object[] {
  const { linked } = runningScripts();
  const parts = linked.classNamed(name).lineage.flatMap((className) => linked.partsOf(className));
  return parts.flatMap((part) => part.attributes());
}

export class Attribute {
  static getCustomAttribute(property: PropertyInfo, type: Type): object | null {
    return property.getCustomAttribute(type);
  }
  toString(): string {
    return shownName(typeNameOf(this));
  }
}

export class Type {
  constructor(readonly argument: TypeArgument) {}

  /** Lists and the like do not know their item type at run time, so they have no answer. */
  static of(value: unknown): Type {
    if (isScriptObject(value)) return new Type(typeOfObject(value));
    const name = typeNameOf(value);
    if (value instanceof Exception) return new Type({ name: value.name, nullable: false, arguments: [] });
    if (value instanceof Boxed) return new Type({ name, nullable: false, arguments: [] });
    const isPlain = DOTNET_NAMES.has(name) || name === 'DateTime' || name === 'TimeSpan';
    if (!isPlain) throw new ValueError(`GetType is not supported for ${shownName(name)}`);
    return new Type({ name, nullable: false, arguments: [] });
  }

  static areEqual(left: Type | null, right: Type | null): boolean {
    return left && right ? left.equals(right) : left === right;
  }

  static differ(left: Type | null, right: Type | null): boolean {
    return !Type.areEqual(left, right);
  }

  get name(): string {
    const { name, nullable } = this.argument;
    return nullable ? 'Nullable`1' : (DOTNET_NAMES.get(name) ?? name.replace(/^.*[.:]/, ''));
  }

  equals(other: Type): boolean {
    return isSameType(this.argument, other.argument);
  }

  getProperties(): PropertyInfo[] {
    return findClassShape(this.argument).properties.map((property) => new PropertyInfo(property));
  }

  /** Either flag alone selects nothing. */
  getPropertiesWith(flags: string): PropertyInfo[] {
    return flags === 'Public' || flags === 'Instance' ? [] : this.getProperties();
  }

  isAssignableFrom(other: Type | null): boolean {
    if (!other || this.equals(other) || this.argument.name === 'object') return other !== null;
    if (this.argument.arguments.length > 0) throw new ValueError('IsAssignableFrom is not supported for generic types');
    const lineage = isScriptClass(other.argument)
      ? runningScripts().linked.classNamed(other.argument.name).lineage
      : [];
    return lineage.includes(this.argument.name);
  }

  getCustomAttribute(type: Type): object | null {
    return this.getCustomAttributeAs(type.argument);
  }

  getCustomAttributeAs(type: TypeArgument): object | null {
    return attributesOfClass(this.argument).find((attribute) => isOfType(type, attribute)) ?? null;
  }

  getProperty(name: string): PropertyInfo | null {
    return this.getProperties().find((property) => property.name === name) ?? null;
  }
}

export class PropertyInfo {
  constructor(private readonly property: ScriptProperty) {}

  get name(): string {
    return this.property.name;
  }

  get propertyType(): Type {
    return new Type(this.property.type);
  }

  get canWrite(): boolean {
    return this.property.set !== null;
  }

  getValue(object: unknown): unknown {
    return box(this.property.type, this.property.get(object));
  }

  setValue(object: unknown, value: unknown): void {
    const { set, type, name } = this.property;
    if (!set) throw new ArgumentException(`The property ${name} has no setter`);
    set(object, value === null ? defaultOf(type) : unbox(type, value));
  }

  isDefined(type: Type): boolean {
    return this.getCustomAttribute(type) !== null;
  }

  getCustomAttribute(type: Type): object | null {
    return this.getCustomAttributeAs(type.argument);
  }

  getCustomAttributeAs(type: TypeArgument): object | null {
    return attributesOfProperty(this.property).find((attribute) => isOfType(type, attribute)) ?? null;
  }
}
