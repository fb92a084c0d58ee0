import { asScriptType } from '../scripts/script-type';
import type { Binder } from './binder';
import { isTuple } from './composite-types';
import { boxed, distanceToBase } from './conversions';
import { describeOperand, support, type Value } from './operands';
import type { Syntax } from './syntax';
import { type Type, typeText, withoutNull } from './types';

/** Any object of a script may have one of the scripts' interfaces. */
export function mayImplement(left: Type, right: Type): boolean {
  const kinds = [left, right].map((type) => asScriptType(type)?.kind);
  return kinds.includes('interface') && kinds.every((kind) => kind === 'interface' || kind === 'class');
}

/** The subject's code must be a plain name, since it is used more than once. */
export function typeTest(binder: Binder, subject: Value, type: Type, node: Syntax): { test: string; narrowed: Value } {
  const { code } = subject;
  const known = withoutNull(subject.type);
  const narrowed = { type, code };
  if (type.name === 'object') return { test: `(${code} !== null)`, narrowed: { type, code: boxed(binder, subject) } };
  if (distanceToBase(known, type) >= 0) return { test: `(${code} !== null)`, narrowed };
  const isOpen = known.name === 'object' || known.variable !== undefined || type.variable !== undefined;
  if (type.name === 'JsonElement')
    node.refuse('Tests for JsonElement are not supported: values arrive here as numbers, text and dictionaries');
  if (!isOpen && distanceToBase(type, known) < 0 && !mayImplement(known, type)) {
    node.refuse(`${describeOperand(subject)} can never be ${typeText(type)}`);
  }
  if (type.arguments.length > 0 && !isTuple(type) && asScriptType(type)?.kind !== 'class') {
    node.refuse('Tests for generic types are not supported, but for the classes of scripts');
  }
  const typeArgument = binder.typeArgument(type);
  return {
    test: support('isOfType', typeArgument, boxed(binder, subject)),
    narrowed: { type, code: support('unbox', typeArgument, boxed(binder, subject)) },
  };
}
