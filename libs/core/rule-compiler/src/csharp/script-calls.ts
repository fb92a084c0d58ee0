import { scriptKeys } from '@wagewright/rule-runtime';
import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { scriptSupport, type Value } from './operands';
import type { Syntax } from './syntax';
import { type Access, ancestorNamed, ancestorsOf, type Member, type ScriptTraits, type Type } from './types';

export function defaultValueKey({ key }: ScriptTraits, parameterName: string): string {
  return `${key} default ${parameterName}`;
}

/** Whether code at the binder's place may use a member of this owner. */
function mayUse(binder: Binder, owner: Type, access: Access = 'public'): boolean {
  if (access === 'public') return true;
  return [binder.ownType, ...binder.typeNames.enclosingTypes].some((type) =>
    access === 'private' ? type.name === owner.name : ancestorNamed(type, owner.name) !== undefined,
  );
}

export function isVisible(binder: Binder, { owner, script }: Member): boolean {
  return mayUse(binder, owner, script?.access);
}

function emitAllocation(type: Type): string {
  return scriptSupport('allocate', stringLiteral(type.name));
}

/**
 * Calls a script's member by its key. A generic class hands its type arguments to its constructors and static members;
 * instance members find them on the object. A constructor without a receiver makes a new object.
 */
export function emitScriptUse(
  binder: Binder,
  member: Member,
  receiver: Value | null,
  values: readonly string[],
  node: Syntax | null,
): string {
  const { owner, implementation, script } = member;
  const key = stringLiteral(implementation);
  const call = (name: Parameters<typeof scriptSupport>[0], ...first: string[]): string =>
    `(${node?.mark ?? ''}${scriptSupport(name, ...first, ...values)})`;
  const ownerTypes = (): string[] => owner.arguments.map((type) => binder.typeArgument(type));
  if (member.kind === 'constructor') return call('call', key, receiver?.code ?? emitAllocation(owner), ...ownerTypes());
  if (!receiver || member.modifiers.has('static')) return call('callStatic', key, ...ownerTypes());
  if (!script?.isVirtual) return call('call', key, receiver.code);
  if (!receiver.isBase) return call('callVirtual', key, receiver.code);
  if (script.isAbstract) node?.refuse(`${member.name} is abstract in the base class`);
  const lineage = JSON.stringify(ancestorsOf(receiver.type).map(({ name }) => name));
  return call('callInherited', lineage, key, receiver.code);
}

/** Where the code of a member is registered, for an accessor or method that is called by this key. */
export function definitionKey({ owner, script }: Member, calledKey: string): string {
  return script?.isVirtual ? scriptKeys.override(owner.name, calledKey) : calledKey;
}

/** The member whose call sets a property or indexer of a script. */
export function requireScriptSetter(binder: Binder, member: Member, receiver: Value | null, node: Syntax): Member {
  const { owner, script, setter } = member;
  if (!script?.writing || !setter) return node.refuse(`${node.text} cannot be changed`);
  const { access, time } = script.writing;
  if (!mayUse(binder, owner, access)) node.refuse(`The setter of ${node.text} is ${access}`);
  const isOwn = member.modifiers.has('static') ? binder.isStatic : receiver?.code === 'target';
  const isConstructing = binder.isConstructing && isOwn;
  if (time === 'creation' && !isConstructing && !receiver?.isBeingCreated) {
    node.refuse(`${node.text} can only be set when the object is created`);
  }
  if (time !== 'constructor') return { ...member, implementation: setter };
  if (!isConstructing || binder.ownType.name !== owner.name)
    node.refuse(`${node.text} can only be set in a constructor`);
  return { ...member, implementation: setter, script: { ...script, isVirtual: false } };
}
