import type { Binder } from './binder';
import { convert } from './conversions';
import { isValue, support, type Value } from './operands';
import { type Syntax, UNUSED_VALUE } from './syntax';
import { BOOL, EXCEPTION } from './types';

export function bindThrow(binder: Binder, node: Syntax): string {
  return support('raise', convert(binder, binder.expression(node.first), EXCEPTION, node.first));
}

export function bindValue(binder: Binder, node: Syntax): Value {
  const operand = binder.expression(node);
  if (isValue(operand)) return operand;
  const type = operand.ownType?.() ?? node.refuse(`The type of ${operand.description} is not clear here; add a cast`);
  return { type, code: convert(binder, operand, type, node) };
}

export function bindCondition(binder: Binder, node: Syntax): string {
  return convert(binder, binder.expression(node), BOOL, node);
}

const EFFECT = /^(invocation|assignment|object_creation|conditional_access)_expression$/;

export function bindEffect(binder: Binder, node: Syntax): string {
  if (!EFFECT.test(node.type) && !node.find('++') && !node.find('--')) {
    node.refuse(UNUSED_VALUE);
  }
  return bindValue(binder, node).code;
}
