import type { Binder } from './binder';
import { coalesce } from './choices';
import { convert } from './conversions';
import { deconstruct, isDeconstruction } from './deconstruction';
import { emitDefault, intLiteral } from './literals';
import { type OpenOperand, type Operand, support, type Value } from './operands';
import { binaryOperation } from './operators';
import { bindPlace, type Place } from './places';
import type { Syntax } from './syntax';
import { bindDeclaredType } from './type-names';
import { sameType, type Type } from './types';
import { bindValue } from './values';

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
  const right = binder.expression(node.part('right'));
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
    return `(${write(emitDefault(binder, type))}, (value) => { ${write('value')}; })`;
  }

  return {
    description: 'out',
    isOut: true,
    ownType: () => wanted ?? null,
    convertTo: (type) => (wanted && !sameType(wanted, type) ? null : { cost: 0, emit: () => emit(type) }),
  };
}
