import { stringLiteral } from '../emitted-code';
import { isInterface } from '../scripts/script-type';
import { didYouMean } from '../suggestions';
import type { Binder } from './binder';
import { bindArguments, chooseOverload, emitUse, refuseArguments } from './calls';
import type { Value } from './operands';
import type { Match } from './overloads';
import { isVisible } from './script-calls';
import type { Syntax } from './syntax';
import { findType, identifierName } from './type-names';
import {
  ACTION_VALUE,
  ancestorsOf,
  findDeclaration,
  isPayrollValue,
  type Member,
  membersNamed,
  membersOf,
  OBJECT,
  type Type,
  typeText,
} from './types';
import { bindValue } from './values';

/** What stands before a dot: a value, or a type for its static members. */
export interface Receiver {
  readonly type: Type;
  readonly value: Value | null;
}
/** The value before each `?.`, while what follows it is bound. */
export const testedValues = new WeakMap<Syntax, Value>();

export function bindThis(binder: Binder, node: Syntax): Value {
  if (binder.isStatic) node.refuse(`${node.text} cannot be used here, since there is no object`);
  if (node.type === 'this') return { type: binder.ownType, code: 'target' };
  return {
    type:
      ancestorsOf(binder.ownType)
        .slice(1)
        .find((base) => !isInterface(base)) ?? OBJECT,
    code: 'target',
    isBase: true,
  };
}

/** What a bare name is a member of: this object, an enclosing class or a class of `using static`. */
function implicitReceiver(binder: Binder, name: string): Receiver {
  const { ownType, typeNames } = binder;
  const own = { type: ownType, value: binder.isStatic ? null : { type: ownType, code: 'target' } };
  const others = [...typeNames.enclosingTypes, ...typeNames.importedTypes];
  const has = (type: Type): boolean =>
    findDeclaration(type)?.enumValues.has(name) ||
    membersOf(type).some((member) => member.name === name && isVisible(binder, member));
  const other = others.length > 0 && !has(ownType) ? others.find(has) : undefined;
  return other ? { type: other, value: null } : own;
}

/** A script's own member wins over a built-in one, so those come first. */
export function fittingMembers(binder: Binder, receiver: Receiver, name: string, kind: Member['kind']): Member[] {
  const { type, value } = receiver;
  const isThis = value?.code === 'target';
  const members = membersNamed(type, name, kind).filter(
    (member) => isVisible(binder, member) && (isThis || member.modifiers.has('static') === (value === null)),
  );
  return kind === 'method' ? members : members.toSorted((left, right) => Number(!left.script) - Number(!right.script));
}

export function refuseName(binder: Binder, receiver: Receiver, node: Syntax): never {
  const name = identifierName(node);
  const members = membersOf(receiver.type);
  const namesake = members.find((member) => member.name === name);
  if (namesake && !isVisible(binder, namesake)) {
    node.refuse(`${name} is ${namesake.script?.access} in ${typeText(namesake.owner)}`);
  }
  if (namesake) node.refuse(`${name} is used in the wrong way. Its form is: ${namesake.signature}`);
  const known = [...members.map((member) => member.name), ...(findDeclaration(receiver.type)?.enumValues.keys() ?? [])];
  const where = receiver.type === binder.ownType ? 'is not known in a' : 'is not a member of';
  const asType = receiver.type === binder.ownType && node.isBeforeDot ? ', and is no type that rules support' : '';
  return node.refuse(`${name} ${where} ${typeText(receiver.type)}${asType}${didYouMean(name, known)}`);
}

/** Whether a dotted name begins with a variable or property. */
function beginsWithValue(binder: Binder, node: Syntax): boolean {
  if (node.type === 'member_access_expression') return beginsWithValue(binder, node.first);
  if (node.type !== 'identifier') return false;
  const name = identifierName(node);
  if (binder.scope.find(name)) return true;
  return membersNamed(implicitReceiver(binder, name).type, name, 'property').some((it) => isVisible(binder, it));
}

/** A variable or a script's property may also stand for a type only if it is of that type, as in `Plan Plan`. */
function isNamedLikeItsType(binder: Binder, node: Syntax, type: Type): boolean {
  if (node.type !== 'identifier') return false;
  const name = identifierName(node);
  const [property] = fittingMembers(binder, implicitReceiver(binder, name), name, 'property');
  const ownValue = binder.scope.find(name) ?? (property?.script && property);
  return !ownValue || ownValue.type.name === type.name;
}

/** A name that is both a type and a value, as in `CaseType.Employee`, is the type if that has the member. */
function bindReceiver(binder: Binder, node: Syntax, memberName: string): Receiver {
  const found = findType(binder.typeNames, node);
  const isValue = found !== undefined && beginsWithValue(binder, node);
  const type = isValue && !isNamedLikeItsType(binder, node, found) ? undefined : found;
  const hasMember = (owner: Type): boolean =>
    findDeclaration(owner)?.enumValues.has(memberName) ||
    membersOf(owner).some(({ name, modifiers }) => name === memberName && modifiers.has('static'));
  if (type && (!isValue || hasMember(type))) return { type, value: null };
  const value = bindValue(binder, node);
  const hasOwn = membersOf(value.type).some(({ name }) => name === memberName);
  // In actions, a case value has the same members whether or not it is read together with others.
  if (binder.notation === 'actions' && isPayrollValue(value.type) && !hasOwn) {
    return { type: ACTION_VALUE, value: { type: ACTION_VALUE, code: `library.ActionValue.from(${value.code})` } };
  }
  return { type: value.type, value };
}

/** The receiver and the member's name of `Name`, `a.Name` and `a?.Name`. */
export function splitAccess(binder: Binder, node: Syntax): { receiver: Receiver; name: Syntax } | null {
  if (node.type === 'identifier' || node.type === 'generic_name') {
    return { receiver: implicitReceiver(binder, identifierName(node)), name: node };
  }
  // After `is`, the grammar takes a constant's name for a type's.
  if (node.type === 'member_access_expression' || node.type === 'qualified_name') {
    return { receiver: bindReceiver(binder, node.first, identifierName(node.last)), name: node.last };
  }
  const value = testedValues.get(node);
  if (!value || node.last.type !== 'member_binding_expression') return null;
  return { receiver: { type: value.type, value }, name: node.last.last };
}

export function findProperty(binder: Binder, receiver: Receiver, name: Syntax): Member {
  return fittingMembers(binder, receiver, identifierName(name), 'property')[0] ?? refuseName(binder, receiver, name);
}

export function bindProperty(binder: Binder, receiver: Receiver, name: Syntax): Value {
  if (!receiver.value && findDeclaration(receiver.type)?.enumValues.has(identifierName(name))) {
    return { type: receiver.type, code: stringLiteral(identifierName(name)) };
  }
  const property = findProperty(binder, receiver, name);
  return { type: property.type, code: emitUse(binder, property, receiver.value, [], name) };
}

/** `CaseValue["x"]` is an indexer of the function that has a name; `list[0]` is the list's own. */
function findIndexers(binder: Binder, node: Syntax): { receiver: Value; indexers: Member[] } {
  const ownIndexers = (receiver: Value): ReturnType<typeof findIndexers> => ({
    receiver,
    indexers: membersNamed(receiver.type, 'this', 'indexer').filter((member) => isVisible(binder, member)),
  });
  const tested = testedValues.get(node);
  if (tested) return ownIndexers(tested);
  const holder = node.first;
  const isVariable = holder.type === 'identifier' && binder.scope.find(identifierName(holder));
  const access = isVariable ? null : splitAccess(binder, holder);
  if (!access) return ownIndexers(bindValue(binder, holder));
  const { receiver, name } = access;
  const isHidden = fittingMembers(binder, receiver, identifierName(name), 'property').some(({ script }) => script);
  const indexers = isHidden ? [] : fittingMembers(binder, receiver, identifierName(name), 'indexer');
  if (receiver.value && indexers.length > 0) return { receiver: receiver.value, indexers };
  return ownIndexers(bindProperty(binder, receiver, name));
}

export function findIndexer(binder: Binder, node: Syntax): { receiver: Value; match: Match } {
  const { receiver, indexers } = findIndexers(binder, node);
  if (indexers.length === 0) node.first.refuse(`${typeText(receiver.type)} cannot be indexed`);
  const given = bindArguments(binder, node.last);
  const match = chooseOverload(binder, indexers, { given }, node);
  return { receiver, match: match ?? refuseArguments('The index', indexers, given, node) };
}
