import type { Binder } from './binder';
import { emitUse, parameterValues } from './calls';
import { coalesce } from './choices';
import { isTuple } from './composite-types';
import { convert } from './conversions';
import { deconstruct, isDeconstruction } from './deconstruction';
import { bindExpression, bindValue } from './expressions';
import { defaultOf, intLiteral } from './literals';
import { findIndexer, findProperty, type Receiver, splitAccess } from './members';
import { type OpenOperand, type Operand, support, type Value } from './operands';
import { binaryOperation } from './operators';
import type { Match } from './overloads';
import { scriptSetterOf } from './script-calls';
import type { Syntax } from './syntax';
import { bindDeclaredType, nameOf } from './type-names';
import { type Member, OBJECT, sameType, type Type } from './types';

/** Something that can be assigned to. Its inputs, a receiver and keys, are evaluated once. */
export interface Place {
  readonly type: Type;
  readonly inputs: readonly string[];
  readonly isVariable?: boolean;
  read(inputs: readonly string[]): Value;
  write(inputs: readonly string[], value: string): string;
}

function setterOf(member: Member, node: Syntax): string {
  return member.setter ?? node.refuse(`${node.text} cannot be changed`);
}

function scriptPropertyPlace(binder: Binder, property: Member, receiver: Value | null, name: Syntax): Place {
  const setter = scriptSetterOf(binder, property, receiver, name);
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
  const setter = setterOf(property, name);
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
  const setter = member.script ? scriptSetterOf(binder, member, receiver, node).implementation : setterOf(member, node);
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
  const variable = node.type === 'identifier' ? binder.scope.find(nameOf(node)) : undefined;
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

export function assign(binder: Binder, place: Place, operand: Operand, node: Syntax): Value {
  const value = convert(binder, operand, place.type, node);
  if (place.isVariable) return { type: place.type, code: `(${place.write([], value)})` };
  const code = binder.withValues([...place.inputs, value], (...names) => {
    const written = names.at(-1) ?? '';
    return `${place.write(names.slice(0, -1), written)}, ${written}`;
  });
  return { type: place.type, code };
}

function update(binder: Binder, node: Syntax, change: (old: Value) => Value, givesOld: boolean): Value {
  const place = bindPlace(binder, node);
  const code = binder.withValues(place.inputs, (...inputs) => {
    const old = place.read(inputs);
    return binder.withValues([old.code], (before) => {
      const changed = convert(binder, change({ ...old, code: before }), place.type, node);
      return binder.withValues([changed], (after) => `${place.write(inputs, after)}, ${givesOld ? before : after}`);
    });
  });
  return { type: place.type, code };
}

export function bindAssignment(binder: Binder, node: Syntax): Operand {
  const [left, sign] = [node.part('left'), node.part('operator')];
  const operator = sign.type.slice(0, -1);
  if (operator === '' && isDeconstruction(left))
    return deconstruct(binder, left, bindValue(binder, node.part('right')));
  const right = bindExpression(binder, node.part('right'));
  if (left.text === '_' && !binder.scope.find('_')) return right;
  if (operator === '') return assign(binder, bindPlace(binder, left), right, node.part('right'));
  const change = (old: Value): Value =>
    operator === '??' ? coalesce(binder, old, right, sign) : binaryOperation(binder, operator, old, right, sign);
  return update(binder, left, change, false);
}

export function bindIncrement(binder: Binder, node: Syntax, operator: '+' | '-'): Value {
  function change(old: Value): Value {
    const changed = binaryOperation(binder, operator, old, intLiteral('1'), node);
    return old.type.name === 'char' ? { type: old.type, code: support('intToChar', changed.code) } : changed;
  }
  return update(binder, node.first, change, node.type === 'postfix_unary_expression');
}

/** An `out` argument is a function that the method calls with the value. Until then the variable has its default. */
export function bindOut(binder: Binder, node: Syntax): OpenOperand {
  const isDeclaration = node.type === 'declaration_expression';
  const isDiscard = (isDeclaration ? node.last : node).text === '_';
  const place = isDeclaration || isDiscard ? null : bindPlace(binder, node);
  if (place?.inputs.some((input) => input !== 'target'))
    node.refuse('An out argument must be a variable or a field of this object');
  const wanted = isDeclaration ? bindDeclaredType(binder.typeNames, node.first) : place?.type;

  function emit(type: Type): string {
    if (isDiscard) return '(() => {})';
    const { code } = isDeclaration ? binder.declare(node.last, type, { mayBeUnset: true }) : { code: '' };
    const write = (value: string): string => place?.write(place.inputs, value) ?? `${code} = ${value}`;
    return `(${write(defaultOf(binder, type))}, (value) => { ${write('value')}; })`;
  }

  return {
    description: 'out',
    isOut: true,
    ownType: () => wanted ?? null,
    convertTo: (type) => (wanted && !sameType(wanted, type) ? null : { cost: 0, emit: () => emit(type) }),
  };
}
