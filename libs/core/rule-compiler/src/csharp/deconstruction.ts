import { positionalPropertyNames } from '../scripts/script-type';
import type { Binder } from './binder';
import { emitUse } from './calls';
import { isTuple } from './composite-types';
import { convert } from './conversions';
import type { Value } from './operands';
import { bindPlace, type Place } from './places';
import { Syntax } from './syntax';
import { itemsOfTuple } from './tuples';
import { bindDeclaredType } from './type-names';
import { membersNamed, typeText } from './types';

const GROUPS = ['tuple_pattern', 'tuple_expression', 'parenthesized_variable_designation'];

/** Whether the syntax names several places, as in `var (from, to)` or `(a, b)`. */
export function isDeconstruction({ type }: Syntax): boolean {
  return GROUPS.includes(type);
}

/** The parts of a tuple, of a dictionary's entry or of a positional record. The value's code must be a plain name. */
export function deconstructedParts(binder: Binder, value: Value, count: number, node: Syntax): Value[] {
  const names = value.type.name === 'KeyValuePair' ? ['Key', 'Value'] : positionalPropertyNames(value.type);
  const properties = names.flatMap((name) => membersNamed(value.type, name, 'property').slice(0, 1));
  const parts = isTuple(value.type)
    ? itemsOfTuple(value)
    : properties.map((property) => ({ type: property.type, code: emitUse(binder, property, value, [], node) }));
  if (parts.length === 0) node.refuse(`Deconstruction is not supported for ${typeText(value.type)}`);
  return parts.length === count
    ? parts
    : node.refuse(`${typeText(value.type)} has ${parts.length} parts, not ${count}`);
}

interface Step {
  readonly place: Place;
  readonly value: string;
}

function stepsFor(binder: Binder, target: Syntax, value: Value, declares: boolean): Step[] {
  if (isDeconstruction(target)) {
    const targets = target.children.map((child) => (child.type === 'argument' ? child.last : child));
    const areNew = target.type !== 'tuple_expression';
    return deconstructedParts(binder, value, targets.length, target).flatMap((part, index) =>
      stepsFor(binder, targets[index] ?? target, part, areNew),
    );
  }
  const isDeclaration = target.type === 'declaration_expression';
  const name = isDeclaration ? target.last : target;
  if (name.text === '_') return [];
  if (declares || isDeclaration) {
    binder.declare(name, (isDeclaration && bindDeclaredType(binder.typeNames, target.first)) || value.type);
  }
  const place = bindPlace(binder, name);
  return [{ place, value: convert(binder, value, place.type, target) }];
}

/** As in C#: first the receivers and keys on the left, then the value, then the assignments in their order. */
export function deconstruct(binder: Binder, target: Syntax, { type, code }: Value): Value {
  const whole = { type, code: binder.freshName() };
  const steps = stepsFor(binder, target, whole, false);
  const assignments = binder.withValues(
    steps.flatMap(({ place }) => place.inputs),
    (...inputs) => {
      const writes = steps.map(({ place, value }) => place.write(inputs.splice(0, place.inputs.length), value));
      return `((${whole.code}) => (${[...writes, whole.code].join(', ')}))(${code})`;
    },
  );
  return { type, code: assignments };
}
