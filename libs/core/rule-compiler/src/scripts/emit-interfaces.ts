import { scriptKeys } from '@wagewright/rule-runtime';
import type { Binder } from '../csharp/binder';
import { emitScriptUse } from '../csharp/script-calls';
import { ancestorsOf, type Member, membersOf, ownMembersOf, sameType, typeText } from '../csharp/types';
import { overloadKey } from './declare-members';
import type { Emission } from './member-code';
import { isInterface, type TypePart } from './script-type';

function findImplementation({ owner, node }: TypePart, wanted: Member): Member {
  const found = membersOf(owner.type).find(
    (member) =>
      member.script?.access === 'public' && !isInterface(member.owner) && overloadKey(member) === overloadKey(wanted),
  );
  const fits =
    found?.kind === wanted.kind &&
    !found.modifiers.has('static') &&
    (wanted.typeParameters.length > 0 || sameType(found.type, wanted.type)) &&
    (wanted.setter === null || found.setter !== null);
  return fits
    ? found
    : node
        .part('name')
        .refuse(`${typeText(owner.type)} lacks the public ${wanted.signature} of ${typeText(wanted.owner)}`);
}

/** Maps each member of a class's interfaces to the class's implementation of it. */
export function emitInterfaces(emission: Emission, binder: Binder, part: TypePart): void {
  const { owner, node } = part;
  const interfaces = owner.bases.filter(isInterface).flatMap(ancestorsOf);
  if (interfaces.some((left) => interfaces.some((right) => left.name === right.name && !sameType(left, right)))) {
    node.refuse('One generic interface twice in a class is not supported');
  }
  const object = { type: binder.ownType, code: 'object' };
  function forward(slot: string, member: Member): void {
    const call = emitScriptUse(binder, member, object, ['...values'], null);
    emission.define(scriptKeys.override(owner.name, slot), `(object, ...values) => ${call}`);
  }
  for (const wanted of interfaces.flatMap(ownMembersOf)) {
    const member = findImplementation(part, wanted);
    forward(wanted.implementation, member);
    if (wanted.setter && member.setter) forward(wanted.setter, { ...member, implementation: member.setter });
  }
}
