import { stringLiteral } from '../emitted-code';
import { didYouMean } from '../suggestions';
import type { Binder } from './binder';
import { bindArguments, chooseOverload, emitCall, emitUse, refuseArguments } from './calls';
import { boxed } from './conversions';
import { bindValue } from './expressions';
import { support, type Value } from './operands';
import type { Match } from './overloads';
import type { Syntax } from './syntax';
import { findType, nameOf, typeArgumentsOf } from './type-names';
import {
  ACTION_VALUE,
  declarationOf,
  isPayrollValue,
  extensionsNamed,
  isNullable,
  type Member,
  membersNamed,
  membersOf,
  orNull,
  STRING,
  type Type,
  typeText,
  withoutNull,
} from './types';

/** What stands before a dot: a value, or a type for its static members. */
export interface Receiver {
  readonly type: Type;
  readonly value: Value | null;
}

const ACCESSES = ['member_access_expression', 'element_access_expression', 'invocation_expression'];
/** The value before each `?.`, while what follows it is bound. */
const testedValues = new WeakMap<Syntax, Value>();

export function thisValue(binder: Binder): Value {
  return { type: binder.functionType, code: 'target' };
}

function fittingMembers({ type, value }: Receiver, name: string, kind: Member['kind']): Member[] {
  const isThis = value?.code === 'target';
  return membersNamed(type, name, kind).filter(
    ({ modifiers }) => isThis || modifiers.has('static') === (value === null),
  );
}

function refuseName(binder: Binder, receiver: Receiver, node: Syntax): never {
  const name = nameOf(node);
  const members = membersOf(receiver.type);
  const namesake = members.find((member) => member.name === name);
  if (namesake) node.refuse(`${name} is used in the wrong way. Its form is: ${namesake.signature}`);
  const known = [...members.map((member) => member.name), ...(declarationOf(receiver.type)?.enumValues.keys() ?? [])];
  const where = receiver.type === binder.functionType ? 'is not known in a' : 'is not a member of';
  return node.refuse(`${name} ${where} ${typeText(receiver.type)}${didYouMean(name, known)}`);
}

/** A name that is both a type and a property, as in `CaseType.Employee`, is the type if that has the member. */
function bindReceiver(binder: Binder, node: Syntax, memberName: string): Receiver {
  const isVariable = node.type === 'identifier' && binder.scope.find(nameOf(node));
  const type = isVariable ? undefined : findType(node);
  const isProperty = membersNamed(binder.functionType, node.text, 'property').length > 0;
  const hasMember = (owner: Type): boolean =>
    declarationOf(owner)?.enumValues.has(memberName) ||
    membersOf(owner).some(({ name, modifiers }) => name === memberName && modifiers.has('static'));
  if (type && (!isProperty || hasMember(type))) return { type, value: null };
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
    return { receiver: { type: binder.functionType, value: thisValue(binder) }, name: node };
  }
  if (node.type === 'member_access_expression') {
    return { receiver: bindReceiver(binder, node.first, nameOf(node.last)), name: node.last };
  }
  const value = testedValues.get(node);
  if (!value || node.last.type !== 'member_binding_expression') return null;
  return { receiver: { type: value.type, value }, name: node.last.last };
}

export function findProperty(binder: Binder, receiver: Receiver, name: Syntax): Member {
  return fittingMembers(receiver, nameOf(name), 'property')[0] ?? refuseName(binder, receiver, name);
}

function bindProperty(binder: Binder, receiver: Receiver, name: Syntax): Value {
  if (!receiver.value && declarationOf(receiver.type)?.enumValues.has(nameOf(name))) {
    return { type: receiver.type, code: stringLiteral(nameOf(name)) };
  }
  const property = findProperty(binder, receiver, name);
  return { type: property.type, code: emitUse(binder, property, receiver.value, [], name) };
}

/** `CaseValue["x"]` is an indexer of the function that has a name; `list[0]` is the list's own. */
export function findIndexer(binder: Binder, node: Syntax): { receiver: Value; match: Match } {
  const holder = node.first;
  const isOnThis = holder.type === 'member_access_expression' && holder.first.type === 'this';
  const name = isOnThis ? holder.last.text : holder.text;
  const own = !isOnThis && binder.scope.find(name) ? [] : membersNamed(binder.functionType, name, 'indexer');
  const receiver = testedValues.get(node) ?? (own.length > 0 ? thisValue(binder) : bindValue(binder, holder));
  const indexers = own.length > 0 ? own : membersNamed(receiver.type, 'this', 'indexer');
  if (indexers.length === 0) holder.refuse(`${typeText(receiver.type)} cannot be indexed`);
  const given = bindArguments(binder, node.last);
  const match = chooseOverload(binder, indexers, { given }, node);
  return { receiver, match: match ?? refuseArguments('The index', indexers, given, node) };
}

function bindInvocation(binder: Binder, node: Syntax): Value {
  const callee = node.part('function');
  const list = node.part('arguments');
  if (callee.text === 'nameof') return { type: STRING, code: stringLiteral(list.first.text.split('.').at(-1) ?? '') };
  const variable = callee.type === 'identifier' ? binder.scope.find(nameOf(callee)) : undefined;
  const access = splitAccess(binder, callee);
  if (!access || variable?.type.name === 'Func') return callee.refuse('Only methods can be called, not delegates');
  const { receiver, name } = access;
  const { value } = receiver;
  const site = { given: bindArguments(binder, list), typeArguments: typeArgumentsOf(name) };
  if (value && isNullable(value.type) && name.text === 'ToString' && site.given.length === 0) {
    return { type: STRING, code: support('toText', boxed(binder, value)) };
  }
  const methods = fittingMembers(receiver, nameOf(name), 'method');
  const method = chooseOverload(binder, methods, site, name);
  if (method) return emitCall(binder, method, value, name);

  const extensions = value && name !== callee ? extensionsNamed(nameOf(name)) : [];
  const given = value ? [{ name: null, operand: value }, ...site.given] : [];
  const extension = chooseOverload(binder, extensions, { ...site, given, isExtension: true }, name);
  if (extension) return emitCall(binder, extension, null, name);
  if (methods.length > 0) refuseArguments(nameOf(name), methods, site.given, name);
  return extensions.length > 0
    ? refuseArguments(nameOf(name), extensions, given, name)
    : refuseName(binder, receiver, name);
}

/** The first `?.` of a chain whose left side is not yet tested. */
function untestedAccess(node: Syntax): Syntax | undefined {
  if (ACCESSES.includes(node.type)) return untestedAccess(node.first);
  if (node.type !== 'conditional_access_expression' || testedValues.has(node)) return undefined;
  return untestedAccess(node.first) ?? node;
}

/** In `a?.b.c`, a null `a` skips the whole rest of the chain. */
function bindSkippingNull(binder: Binder, chain: Syntax, access: Syntax): Value {
  const tested = bindValue(binder, access.first);
  let type = tested.type;
  const code = binder.unlessNull(tested.code, (name) => {
    testedValues.set(access, { type: withoutNull(tested.type), code: name });
    const rest = bindAccess(binder, chain);
    testedValues.delete(access);
    type = rest.type.name === 'void' ? rest.type : orNull(rest.type);
    return rest.code;
  });
  return { type, code: type.name === 'ActionValue' ? `library.ActionValue.from(${code})` : code };
}

/** Names, members, indexers and calls. */
export function bindAccess(binder: Binder, node: Syntax): Value {
  const untested = untestedAccess(node);
  if (untested) return bindSkippingNull(binder, node, untested);
  if (node.type === 'invocation_expression') return bindInvocation(binder, node);
  const variable = node.type === 'identifier' ? binder.scope.find(nameOf(node)) : undefined;
  if (variable) {
    const { type, code, mayBeUnset } = variable;
    return { type, code: mayBeUnset ? support('assigned', code, stringLiteral(node.text)) : code };
  }
  const access = splitAccess(binder, node);
  if (access) return bindProperty(binder, access.receiver, access.name);
  const { receiver, match } = findIndexer(binder, node);
  return emitCall(binder, match, receiver, node);
}
