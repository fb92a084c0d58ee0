import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { emitCall } from './calls';
import { bindInvocation, callLocalFunction, callMethod } from './invocations';
import { bindProperty, findIndexer, fittingMembers, type Receiver, splitAccess, testedValues } from './members';
import { methodGroup } from './method-groups';
import { type Operand, support, type Value } from './operands';
import { bindRange, rangeIn } from './ranges';
import type { Syntax } from './syntax';
import { identifierName, bindTypeArguments } from './type-names';
import { findDeclaration, type Member, orNull, withoutNull } from './types';
import { bindValue } from './values';

const ACCESSES = ['member_access_expression', 'element_access_expression', 'invocation_expression'];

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
    const rest = bindValue(binder, chain);
    testedValues.delete(access);
    type = rest.type.name === 'void' ? rest.type : orNull(rest.type);
    return rest.code;
  });
  return { type, code: type.name === 'ActionValue' ? `library.ActionValue.from(${code})` : code };
}

function bindMember(binder: Binder, receiver: Receiver, name: Syntax): Operand {
  const has = (kind: Member['kind']): boolean =>
    fittingMembers(binder, receiver, identifierName(name), kind).length > 0;
  const isEnumValue = !receiver.value && findDeclaration(receiver.type)?.enumValues.has(identifierName(name));
  if (binder.notation === 'actions' || isEnumValue || has('property') || !has('method'))
    return bindProperty(binder, receiver, name);
  const typeArguments = bindTypeArguments(binder.typeNames, name);
  return methodGroup(binder, receiver.value, name, (value, given) =>
    callMethod(binder, { ...receiver, value }, name, { given, typeArguments }, false),
  );
}

/** Names, members, indexers and calls. */
export function bindAccess(binder: Binder, node: Syntax): Operand {
  const untested = untestedAccess(node);
  if (untested) return bindSkippingNull(binder, node, untested);
  if (node.type === 'invocation_expression') return bindInvocation(binder, node);
  const variable = node.type === 'identifier' ? binder.scope.find(identifierName(node)) : undefined;
  if (variable) {
    const { type, code, mayBeUnset } = variable;
    return { type, code: mayBeUnset ? support('assigned', code, stringLiteral(node.text)) : code };
  }
  const local = node.type === 'identifier' ? binder.scope.findFunction(identifierName(node)) : undefined;
  if (local) return methodGroup(binder, null, node, (_, given) => callLocalFunction(binder, local, given, node));
  const range = rangeIn(node);
  if (range) return bindRange(binder, node.first, range);
  const access = splitAccess(binder, node);
  if (access) return bindMember(binder, access.receiver, access.name);
  const { receiver, match } = findIndexer(binder, node);
  return emitCall(binder, match, receiver, node);
}
