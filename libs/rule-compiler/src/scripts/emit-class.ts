import { scriptKeys } from '@wagewright/rule-runtime';
import { Binder } from '../csharp/binder';
import { defaultArgument } from '../csharp/calls';
import { emitScriptUse } from '../csharp/script-calls';
import { ancestorsOf, type Member, membersOf, ownMembersOf, typeText } from '../csharp/types';
import { stringLiteral } from '../emitted-code';
import type { AttributeReader } from './attributes';
import { type Definition, initializerOf } from './definitions';
import { type Emission, typeVariablesOf } from './member-code';
import { hasModifier } from './modifiers';
import type { TypePart } from './script-type';

/** Of each name only the member that hides or overrides the others. */
function nearest(members: readonly Member[], identify: (member: Member) => string): Member[] {
  return [...Map.groupBy(members, identify).values()].flatMap((namesakes) => namesakes.slice(0, 1));
}

function checkAbstractMembers({ owner, node }: TypePart): void {
  const virtuals = membersOf(owner.type).filter(({ script }) => script?.isVirtual);
  const missing = nearest(virtuals, ({ implementation }) => implementation).find(({ script }) => script?.isAbstract);
  if (missing) node.part('name').refuse(`${typeText(owner.type)} must override ${missing.signature}, or be abstract`);
}

function jsonProperty(binder: Binder, property: Member): string {
  const { script, setter, type } = property;
  const object = { type: binder.ownType, code: 'object' };
  const isSettable = setter && script?.writing?.access === 'public' && script.writing.time !== 'constructor';
  const set = isSettable && emitScriptUse(binder, { ...property, implementation: setter }, object, ['value'], null);
  const fields = [
    `name: ${stringLiteral(script?.jsonName ?? '')}`,
    `type: ${binder.typeArgument(type)}`,
    `get: (object) => ${emitScriptUse(binder, property, object, [], null)}`,
    `set: ${set ? `(object, value) => ${set}` : 'null'}`,
  ];
  return `{ ${fields.join(', ')} }`;
}

/** As in .NET: the public constructor without parameters, or else the only one, if each parameter is a property. */
function jsonCreation(binder: Binder, constructors: readonly Member[], properties: readonly Member[]): string {
  const plain = constructors.find(({ parameters }) => parameters.length === 0);
  const constructor = plain ?? (constructors.length === 1 ? constructors[0] : undefined);
  const values = (constructor?.parameters ?? []).flatMap((parameter) => {
    const property = properties.find(({ name }) => name.toLowerCase() === parameter.name.toLowerCase());
    const jsonName = property && typeText(property.type) === typeText(parameter.type) && property.script?.jsonName;
    if (!jsonName || !constructor) return [];
    return `take(${stringLiteral(jsonName)}, ${defaultArgument(binder, constructor, parameter)})`;
  });
  if (values.length !== constructor?.parameters.length) return 'null';
  return `(take) => ${emitScriptUse(binder, constructor, null, values, null)}`;
}

/** What creates the class's objects without naming it: `new T()` and JSON. Gives the function for its JSON shape. */
function emitCreation(emission: Emission, { owner, names }: TypePart): string {
  const body = { emitReturn: () => '', canBreak: false, canContinue: false };
  const binder = new Binder({ notation: 'script', typeNames: names, ownType: owner.type }, body, emission.unit);
  const head = `(${typeVariablesOf(owner.parameters).join(', ')}) =>`;
  const constructors = ownMembersOf(owner.type).filter(
    ({ kind, script }) => kind === 'constructor' && script?.access === 'public',
  );
  const plain = constructors.find(({ parameters }) => parameters.length === 0);
  if (plain) {
    emission.define(scriptKeys.plainCreation(owner.name), `${head} ${emitScriptUse(binder, plain, null, [], null)}`);
  }
  const properties = nearest(
    membersOf(owner.type).filter(({ script }) => script?.jsonName),
    ({ name }) => name,
  );
  const list = properties.map((property) => jsonProperty(binder, property)).join(', ');
  return `${head} ({ properties: [${list}], create: ${jsonCreation(binder, constructors, properties)} })`;
}

/** The `ClassPart` for the runtime. `definitions` are those of this part. */
export function emitClassPart(
  emission: Emission,
  part: TypePart,
  definitions: readonly Definition[],
  attributes: AttributeReader,
): string {
  const { owner } = part;
  const hasObjects = !owner.isFunction && owner.modifiers.size === 0;
  if (hasObjects) checkAbstractMembers(part);
  const ancestors = ancestorsOf(owner.type);
  const exception = ancestors.find(({ declared }) => !declared);
  const started = [
    ...definitions.filter(initializerOf),
    ...definitions.filter(({ form }) => form === 'static constructor'),
  ].map(({ member }) => member);
  const keysOf = (isStatic: boolean): string[] =>
    started.filter(({ modifiers }) => modifiers.has('static') === isStatic).map(({ script }) => script.key);
  const actions = definitions.filter(({ form, node }) => form === 'method' && hasModifier(node, 'public'));
  const issues = actions.flatMap(({ node }) => attributes.issuesOf(node));
  const fields = [
    `name: ${stringLiteral(owner.name)}`,
    `lineage: ${JSON.stringify(ancestors.map(({ name }) => name))}`,
    `exception: ${exception ? `library.${exception.name}` : 'null'}`,
    `instanceFields: ${JSON.stringify(keysOf(false))}`,
    `staticFields: ${JSON.stringify(keysOf(true))}`,
    `issues: JSON.parse(${stringLiteral(JSON.stringify(issues))})`,
    `json: ${hasObjects ? emitCreation(emission, part) : 'null'}`,
  ];
  return `{ ${fields.join(', ')} }`;
}
