import { scriptKeys } from '@wagewright/rule-runtime';
import type { Binder } from '../csharp/binder';
import { defaultArgument } from '../csharp/calls';
import { hasTypeParameter } from '../csharp/runtime-types';
import { definitionKey, emitScriptUse } from '../csharp/script-calls';
import { ancestorsOf, type Member, membersOf, ownMembersOf, typeText } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import type { AttributeReader } from './attributes';
import { type Definition, findInitializer, isAutomatic } from './definitions';
import { classBinder, emitAttributes } from './emit-attributes';
import { emitInterfaces } from './emit-interfaces';
import { type Emission, typeVariableNames } from './member-code';
import { hasModifier } from './modifiers';
import { isInterface, type TypePart } from './script-type';

/** Keeps, for each name, only the member that hides or overrides the others. */
function nearest(members: readonly Member[], identify: (member: Member) => string): Member[] {
  return [...Map.groupBy(members, identify).values()].flatMap((namesakes) => namesakes.slice(0, 1));
}

function checkAbstractMembers({ owner, node }: TypePart): void {
  const virtuals = membersOf(owner.type).filter((member) => member.script?.isVirtual && !isInterface(member.owner));
  const missing = nearest(virtuals, ({ implementation }) => implementation).find(({ script }) => script?.isAbstract);
  if (missing) node.part('name').refuse(`${typeText(owner.type)} must override ${missing.signature}, or be abstract`);
}

/** `versions` are the property and those that it overrides. */
function emitProperty(binder: Binder, property: Member, versions: readonly Member[]): string {
  const { name, script, setter, type } = property;
  const object = { type: binder.ownType, code: 'object' };
  const isSettable = setter && script?.writing?.time !== 'constructor';
  const set = isSettable && emitScriptUse(binder, { ...property, implementation: setter }, object, ['value'], null);
  const fields = [
    `name: ${stringLiteral(name)}`,
    `jsonName: ${script?.exposed?.jsonName ? stringLiteral(script.exposed.jsonName) : 'null'}`,
    `keys: ${JSON.stringify(versions.map((member) => member.script?.key))}`,
    `type: ${binder.typeArgument(type)}`,
    `get: (object) => ${emitScriptUse(binder, property, object, [], null)}`,
    `set: ${set ? `(object, value) => ${set}` : 'null'}`,
    `hasPublicSetter: ${script?.writing?.access === 'public'}`,
  ];
  return `{ ${fields.join(', ')} }`;
}

/** As in .NET: the public constructor without parameters, or else the only one, if each parameter is a property. */
function jsonCreation(binder: Binder, constructors: readonly Member[], properties: readonly Member[]): string {
  const plain = constructors.find(({ parameters }) => parameters.length === 0);
  const constructor = plain ?? (constructors.length === 1 ? constructors[0] : undefined);
  const values = (constructor?.parameters ?? []).flatMap((parameter) => {
    const property = properties.find(({ name }) => name.toLowerCase() === parameter.name.toLowerCase());
    const jsonName =
      property && typeText(property.type) === typeText(parameter.type) && property.script?.exposed?.jsonName;
    if (!jsonName || !constructor) return [];
    return `take(${stringLiteral(jsonName)}, ${defaultArgument(binder, constructor, parameter)})`;
  });
  if (values.length !== constructor?.parameters.length) return 'null';
  return `(take) => ${emitScriptUse(binder, constructor, null, values, null)}`;
}

/** Defines `new T()` for the class, and gives the function for its `ClassShape`. */
function emitShape(emission: Emission, binder: Binder, { owner }: TypePart): string {
  const head = `(${typeVariableNames(owner.parameters).join(', ')}) =>`;
  const constructors = ownMembersOf(owner.type).filter(
    ({ kind, script }) => kind === 'constructor' && script?.access === 'public' && !owner.modifiers.has('abstract'),
  );
  const plain = constructors.find(({ parameters }) => parameters.length === 0);
  if (plain) {
    emission.define(scriptKeys.plainCreation(owner.name), `${head} ${emitScriptUse(binder, plain, null, [], null)}`);
  }
  const exposed = membersOf(owner.type).filter((member) => member.script?.exposed && !isInterface(member.owner));
  const properties = nearest(exposed, ({ name }) => name);
  const versions = Map.groupBy(exposed, ({ implementation }) => implementation);
  const list = properties
    .map((property) => emitProperty(binder, property, versions.get(property.implementation) ?? []))
    .join(', ');
  return `${head} ({ properties: [${list}], create: ${jsonCreation(binder, constructors, properties)} })`;
}

/** The `RecordPart`: what a record's equality compares, and what its text shows. */
function emitRecord(binder: Binder, definitions: readonly Definition[]): string {
  const own = definitions.filter(
    ({ member }) => member.kind === 'property' && !member.modifiers.has('static') && !member.script.isAbstract,
  );
  const stored = own.filter(({ form, node }) => form !== 'property' || isAutomatic(node));
  const shown = own.filter(({ member }) => member.script.access === 'public' && member.script.origin === null);

  const getterOf = ({ member }: Definition): string => definitionKey(member, member.implementation);
  const texts = shown.map((definition) => {
    const { name, type } = definition.member;
    return `{ name: ${stringLiteral(name)}, getter: ${stringLiteral(getterOf(definition))}, type: ${hasTypeParameter(type) ? 'null' : binder.typeArgument(type)} }`;
  });
  return `{ storedGetters: ${JSON.stringify(stored.map(getterOf))}, shown: [${texts.join(', ')}] }`;
}

/** The `ClassPart` for the runtime. `definitions` are those of this part. */
export function emitClassPart(
  emission: Emission,
  part: TypePart,
  definitions: readonly Definition[],
  attributes: AttributeReader,
): string {
  const { owner } = part;
  const binder = classBinder(part, emission.unit);
  const hasObjects = !owner.isFunction && !owner.modifiers.has('static');
  if (hasObjects && !owner.modifiers.has('abstract')) checkAbstractMembers(part);
  emitInterfaces(emission, binder, part);
  const ancestors = ancestorsOf(owner.type);
  const libraryBase = ancestors.find(({ declared }) => !declared);
  const started = [
    ...definitions.filter(({ form }) => form === 'positional'),
    ...definitions.filter(findInitializer),
    ...definitions.filter(({ form }) => form === 'static constructor'),
  ].map(({ member }) => member);
  const keysOf = (isStatic: boolean): string[] =>
    started.filter(({ modifiers }) => modifiers.has('static') === isStatic).map(({ script }) => script.key);
  const actions = definitions.filter(({ form, node }) => form === 'method' && hasModifier(node, 'public'));
  const issues = actions.flatMap(({ node }) => attributes.readIssues(node));
  const fields = [
    `name: ${stringLiteral(owner.name)}`,
    `lineage: ${JSON.stringify(ancestors.map(({ name }) => name))}`,
    `libraryBase: ${libraryBase ? `library.${libraryBase.name}` : 'null'}`,
    `instanceFields: ${JSON.stringify(keysOf(false))}`,
    `staticFields: ${JSON.stringify(keysOf(true))}`,
    `issues: JSON.parse(${stringLiteral(JSON.stringify(issues))})`,
    `shape: ${hasObjects ? emitShape(emission, binder, part) : 'null'}`,
    `record: ${owner.isRecord ? emitRecord(binder, definitions) : 'null'}`,
    `attributes: () => [${emitAttributes(binder, part.node).join(', ')}]`,
  ];
  return `{ ${fields.join(', ')} }`;
}
