import { ArgumentException, defaultOf, type TypeArgument } from '../dotnet';
import { box } from '../dotnet/boxing';
import { isOfType } from '../dotnet/unboxing';
import { contentAs } from '../values/payroll-value';
import type { ScriptProperty } from './compiled-script';
import {
  Attribute,
  attributesOfClass,
  attributesOfProperty,
  isScriptClass,
  PropertyInfo,
  findClassShape,
  typeOfObject,
} from './reflection';
import { runningScripts } from './running-scripts';
import { type ScriptObject, shownName } from './script-object';

export class CaseObjectAttribute extends Attribute {
  constructor(readonly namespace: string | null) {
    super();
  }
}

export class CaseFieldIgnoreAttribute extends Attribute {}

/** A property that stands for a case field. */
class ObjectField {
  constructor(
    readonly name: string,
    readonly property: ScriptProperty,
    /** The properties that lead from the outermost object to the one that has it. */
    private readonly path: readonly ScriptProperty[],
  ) {}

  read(object: unknown): unknown {
    return box(this.property.type, this.property.get(this.holderIn(object)));
  }

  /** Null gives the default. A property without a setter stays as it is. */
  write(object: unknown, content: unknown): void {
    const { type, set } = this.property;
    set?.(this.holderIn(object), contentAs(type, content, defaultOf(type)));
  }

  private holderIn(object: unknown): unknown {
    return this.path.reduce((holder, step) => step.get(holder), object);
  }
}

function namespaceIn(attributes: readonly object[]): string {
  return attributes.find((attribute) => attribute instanceof CaseObjectAttribute)?.namespace ?? '';
}

function isCaseObject(type: TypeArgument): boolean {
  return isScriptClass(type) && runningScripts().linked.classNamed(type.name).lineage.includes('CaseObject');
}

function fieldsBelow(
  type: TypeArgument,
  isRecursive: boolean,
  outerPrefix: string,
  path: readonly ScriptProperty[],
): ObjectField[] {
  return findClassShape(type).properties.flatMap((property) => {
    const attributes = attributesOfProperty(property);
    if (attributes.some((attribute) => attribute instanceof CaseFieldIgnoreAttribute)) return [];
    const prefix = outerPrefix + namespaceIn(attributesOfClass(type)) + namespaceIn(attributes);
    if (!isCaseObject(property.type)) return new ObjectField(prefix + property.name, property, path);
    return isRecursive ? fieldsBelow(property.type, true, prefix, [...path, property]) : [];
  });
}

export function listObjectFields(type: TypeArgument, isRecursive = true, onlyWritable = false): ObjectField[] {
  return fieldsBelow(type, isRecursive, '', []).filter(({ property }) => !onlyWritable || property.set);
}

function refuseName(type: TypeArgument, kind: string, name: string): never {
  throw new ArgumentException(`${shownName(type.name)} has no ${kind} ${name}`);
}

/** The base of a script's classes whose properties stand for case fields. */
export class CaseObject {
  static getCaseFieldNameOf(type: TypeArgument, propertyName: string): string {
    const field = listObjectFields(type, false).find(({ property }) => property.name === propertyName);
    return field?.name ?? refuseName(type, 'case field for the property', propertyName);
  }

  static getCaseFieldNames(type: TypeArgument, recursive: boolean, writeable: boolean): string[] {
    return listObjectFields(type, recursive, writeable).map(({ name }) => name);
  }

  static getProperties(type: TypeArgument, recursive: boolean, writeable: boolean): PropertyInfo[] {
    return listObjectFields(type, recursive, writeable).map(({ property }) => new PropertyInfo(property));
  }

  getValue(this: ScriptObject, caseFieldName: string): unknown {
    return fieldNamed(this, caseFieldName).read(this);
  }

  setValue(this: ScriptObject, caseFieldName: string, value: unknown): void {
    fieldNamed(this, caseFieldName).write(this, value);
  }

  getCaseFieldName(this: ScriptObject, propertyName: string): string {
    return CaseObject.getCaseFieldNameOf(typeOfObject(this), propertyName);
  }

  getObject(this: ScriptObject, wanted: TypeArgument, propertyName: string): unknown {
    const type = typeOfObject(this);
    const property = findClassShape(type).properties.find(({ name }) => name === propertyName);
    const value = (property ?? refuseName(type, 'property', propertyName)).get(this);
    return isOfType(wanted, value) ? value : null;
  }

  getObjects(this: ScriptObject, wanted: TypeArgument): unknown[] {
    const properties = findClassShape(typeOfObject(this)).properties.filter(({ type }) => isCaseObject(type));
    return properties.map((property) => property.get(this)).filter((value) => isOfType(wanted, value));
  }
}

function fieldNamed(object: ScriptObject, caseFieldName: string): ObjectField {
  const type = typeOfObject(object);
  return (
    listObjectFields(type).find(({ name }) => name === caseFieldName) ?? refuseName(type, 'case field', caseFieldName)
  );
}
