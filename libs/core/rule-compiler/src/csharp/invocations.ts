import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { bindArguments, chooseOverload, emitCall, requireOverload, refuseArguments } from './calls';
import { boxed, convert } from './conversions';
import { checkFormat } from './formats';
import { bindProperty, fittingMembers, type Receiver, refuseName, splitAccess } from './members';
import { type Argument, support, type Value } from './operands';
import type { CallSite, Match } from './overloads';
import { isDelegate, signatureOfDelegate } from './runtime-types';
import { isVisible } from './script-calls';
import type { Syntax } from './syntax';
import { identifierName, bindTypeArguments } from './type-names';
import { extensionsNamed, isNullable, type Member, STRING, typeText, VOID } from './types';
import { bindValue } from './values';

/** The name that `nameof` gives. */
export function nameIn(call: Syntax): string {
  const written = call.part('arguments').first.last;
  return identifierName(written.type === 'member_access_expression' ? written.last : written);
}

function callDelegate(binder: Binder, delegate: Value, node: Syntax): Value {
  const { type, code } = delegate;
  if (!isDelegate(type)) node.refuse(`${typeText(type)} cannot be called`);
  const { inputs, output } = signatureOfDelegate(type);
  const given = bindArguments(binder, node.part('arguments'));
  if (given.length !== inputs.length || given.some(({ name }) => name !== null)) {
    node.refuse(`${typeText(type)} takes ${inputs.length} values, without names`);
  }
  const values = given.map(({ operand }, index) => convert(binder, operand, inputs[index] ?? VOID, node));
  return { type: output, code: `${support('present', code)}(${values.join(', ')})` };
}

function firstMatch(binder: Binder, groups: readonly Member[][], site: CallSite, name: Syntax): Match | null {
  for (const group of groups) {
    const match = chooseOverload(binder, group, site, name);
    if (match) return match;
  }
  return null;
}

export function callLocalFunction(binder: Binder, local: Member, given: readonly Argument[], name: Syntax): Value {
  return emitCall(binder, requireOverload(binder, local.name, [local], [...given], name), null, name);
}

export function callMethod(binder: Binder, receiver: Receiver, name: Syntax, site: CallSite, hasDot: boolean): Value {
  const { value } = receiver;
  const methods = fittingMembers(binder, receiver, identifierName(name), 'method');
  const method = chooseOverload(binder, methods, site, name);
  if (value?.isBase && method?.member.owner.name === 'object') name.refuse(`base.${name.text} is not supported`);
  const mayExtend = value !== null && hasDot;
  // A script's own member wins over a built-in action.
  const isFinal = method && !(mayExtend && method.member.modifiers.has('action'));
  if (isFinal) return emitCall(binder, method, value, name);

  const ofScripts = (mayExtend ? binder.typeNames.scriptExtensionsNamed(identifierName(name)) : []).map((group) =>
    group.filter((member) => isVisible(binder, member)),
  );
  const groups = mayExtend && !method ? [...ofScripts, extensionsNamed(identifierName(name))] : ofScripts;
  const given = value ? [{ name: null, operand: value }, ...site.given] : [];
  const extension = firstMatch(binder, groups, { ...site, given, isExtension: true }, name);
  if (extension) return emitCall(binder, extension, null, name);
  if (method) return emitCall(binder, method, value, name);
  if (methods.length > 0) refuseArguments(identifierName(name), methods, site.given, name);
  const extensions = groups.flat();
  return extensions.length > 0
    ? refuseArguments(identifierName(name), extensions, given, name)
    : refuseName(binder, receiver, name);
}

export function bindInvocation(binder: Binder, node: Syntax): Value {
  const callee = node.part('function');
  if (callee.text === 'nameof') return { type: STRING, code: stringLiteral(nameIn(node)) };
  const local = callee.type === 'identifier' ? binder.scope.findFunction(identifierName(callee)) : undefined;
  if (local) return callLocalFunction(binder, local, bindArguments(binder, node.part('arguments')), callee);
  const variable = callee.type === 'identifier' ? binder.scope.find(identifierName(callee)) : undefined;
  const access = variable && isDelegate(variable.type) ? null : splitAccess(binder, callee);
  if (!access) return callDelegate(binder, bindValue(binder, callee), node);
  const { receiver, name } = access;
  const { value } = receiver;
  if (value && isDelegate(value.type) && name.text === 'Invoke') return callDelegate(binder, value, node);
  if (fittingMembers(binder, receiver, identifierName(name), 'property').some(({ type }) => isDelegate(type))) {
    return callDelegate(binder, bindProperty(binder, receiver, name), node);
  }
  const given = bindArguments(binder, node.part('arguments'));
  if (value && isNullable(value.type) && name.text === 'ToString' && given.length === 0) {
    return { type: STRING, code: binder.toText(boxed(binder, value)) };
  }
  if (value && name.text === 'ToString') checkFormat(value.type, node.part('arguments').children[0]?.last);
  const exported = name === callee ? binder.callExported?.(name, given) : null;
  const site = { given, typeArguments: bindTypeArguments(binder.typeNames, name) };
  return exported ?? callMethod(binder, receiver, name, site, name !== callee);
}
