import type { Binder } from './binder';
import { emitUse, parameterValues } from './calls';
import { isTuple } from './composite-types';
import { findIndexer, findProperty, type Receiver, splitAccess } from './members';
import type { Value } from './operands';
import type { Match } from './overloads';
import { requireScriptSetter } from './script-calls';
import type { Syntax } from './syntax';
import { identifierName } from './type-names';
import { type Member, OBJECT, type Type } from './types';
import { bindValue } from './values';

/** Something that can be assigned to. Its inputs, a receiver and keys, are evaluated once. */
export interface Place {
  readonly type: Type;
  readonly inputs: readonly string[];
  readonly isVariable?: boolean;
  read(inputs: readonly string[]): Value;
  write(inputs: readonly string[], value: string): string;
}

function requireSetter(member: Member, node: Syntax): string {
  return member.setter ?? node.refuse(`${node.text} cannot be changed`);
}

function scriptPropertyPlace(binder: Binder, property: Member, receiver: Value | null, name: Syntax): Place {
  const setter = requireScriptSetter(binder, property, receiver, name);
  const target = property.modifiers.has('static') ? null : receiver;
  const use = (member: Member, [code = '']: readonly string[], ...value: string[]): string =>
    emitUse(binder, member, target && { ...target, code }, value, name);
  return {
    type: property.type,
    inputs: target ? [target.code] : [],
    read: (inputs) => ({ type: property.type, code: use(property, inputs) }),
    write: (inputs, value) => use(setter, inputs, value),
  };
}

export function propertyPlace(binder: Binder, { type, value: receiver }: Receiver, name: Syntax): Place {
  const property = findProperty(binder, { type, value: receiver }, name);
  if (property.script) return scriptPropertyPlace(binder, property, receiver, name);
  if (!receiver) return name.refuse(`${name.text} cannot be changed`);
  const setter = requireSetter(property, name);
  return {
    type: property.type,
    inputs: [receiver.code],
    read: ([holder]) => ({ type: property.type, code: `${holder}.${property.implementation}` }),
    write: ([holder], value) => `${holder}.${setter} = ${value}`,
  };
}

export function indexerPlace(binder: Binder, receiver: Value, match: Match, node: Syntax): Place {
  const use = (implementation: string, [holder = '', ...keys]: readonly string[], ...value: string[]): string => {
    const values = [...parameterValues(binder, match, keys), ...value];
    return emitUse(binder, { ...match.member, implementation }, { ...receiver, code: holder }, values, node);
  };
  const { member } = match;
  const setter = member.script
    ? requireScriptSetter(binder, member, receiver, node).implementation
    : requireSetter(member, node);
  return {
    // Attributes are read as payroll values, and can be set to anything.
    type: match.resultType.name === 'PayrollValue' && match.member.name !== 'this' ? OBJECT : match.resultType,
    inputs: [receiver.code, ...match.passed.map(({ conversion }) => conversion.emit())],
    read: (inputs) => ({ type: match.resultType, code: use(match.member.implementation, inputs) }),
    write: (inputs, value) => use(setter, inputs, value),
  };
}

/** A tuple is a value, so setting one item gives its variable or field a new tuple. */
function tupleItemPlace(binder: Binder, receiver: Receiver, node: Syntax): Place {
  const tuple = bindPlace(binder, node.first);
  const { type, implementation } = findProperty(binder, receiver, node.last);
  const index = implementation.replace(/\D/g, '');
  return {
    type,
    inputs: tuple.inputs,
    read: (inputs) => ({ type, code: `${tuple.read(inputs).code}.${implementation}` }),
    write: (inputs, value) => tuple.write(inputs, `${tuple.read(inputs).code}.with(${index}, ${value})`),
  };
}

export function bindPlace(binder: Binder, node: Syntax): Place {
  const variable = node.type === 'identifier' ? binder.scope.find(identifierName(node)) : undefined;
  if (variable) {
    if (variable.isReadOnly) node.refuse(`${node.text} cannot be changed`);
    const write = (_: readonly string[], value: string): string => `${variable.code} = ${value}`;
    return { type: variable.type, inputs: [], isVariable: true, read: () => bindValue(binder, node), write };
  }
  if (node.type === 'element_access_expression') {
    const { receiver, match } = findIndexer(binder, node);
    return indexerPlace(binder, receiver, match, node);
  }
  const access = splitAccess(binder, node);
  if (!access) return node.refuse(`${node.text} cannot be changed`);
  if (isTuple(access.receiver.type)) return tupleItemPlace(binder, access.receiver, node);
  return propertyPlace(binder, access.receiver, access.name);
}
