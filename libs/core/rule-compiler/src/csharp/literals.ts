import { Decimal } from '@wagewright/values';
import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { type OpenOperand, support, type Value } from './operands';
import type { Syntax } from './syntax';
import { canBeNull, CHAR, DECIMAL, DOUBLE, INT, LONG, STRING, type Type } from './types';

const MAX_INT = 2n ** 31n - 1n;
const MAX_LONG = 2n ** 63n - 1n;
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{1,4})|U(000[\da-fA-F]{5})|(.))/g;
const ESCAPED = new Map(
  Object.entries({ 0: '\0', a: '\x07', b: '\b', e: '\x1b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }),
);

/** Code never holds a null action value: there is one that stands for nothing. */
function emitNull(type: Type): string {
  return type.name === 'ActionValue' ? 'library.ActionValue.null' : 'null';
}

export function emitDefault(binder: Binder, type: Type): string {
  return canBeNull(type) && !type.variable ? emitNull(type) : support('defaultOf', binder.typeArgument(type));
}

export const nullLiteral: OpenOperand = {
  description: 'null',
  convertTo: (type) => (canBeNull(type) ? { cost: type.name === 'object' ? 1 : 0, emit: () => emitNull(type) } : null),
};

export function defaultLiteral(binder: Binder): OpenOperand {
  return { description: 'default', convertTo: (type) => ({ cost: 0, emit: () => emitDefault(binder, type) }) };
}

export function intLiteral(digits: string): Value {
  return { type: INT, code: `(${digits})`, digits };
}

export function bindInteger(node: Syntax): Value {
  const text = node.text.replaceAll('_', '');
  if (/u/i.test(text)) node.refuse('Unsigned numbers are not supported');
  const number = BigInt(text.replace(/l$/i, ''));
  if (number > MAX_LONG) node.refuse('The number is too large for a long; write m after it');
  return number > MAX_INT || /l$/i.test(text) ? { type: LONG, code: `(${number}n)` } : intLiteral(String(number));
}

export function bindReal(binder: Binder, node: Syntax): Value {
  const text = node.text.replaceAll('_', '').replace(/^\./, '0.');
  if (/f$/i.test(text)) node.refuse('float is not supported; write m after the number');
  if (!/m$/i.test(text)) return { type: DOUBLE, code: `(${Number(text.replace(/d$/i, ''))})` };
  const number = Decimal.tryParse(text.slice(0, -1)) ?? node.refuse('The number is too large for a decimal');
  return { type: DECIMAL, code: binder.decimal(number.toString()) };
}

export function unescaped(text: string, node: Syntax): string {
  return text.replace(ESCAPE, (escape, short?: string, variable?: string, long?: string, letter?: string) => {
    if (letter === undefined) return String.fromCodePoint(parseInt(short ?? variable ?? long ?? '', 16));
    return `'"\\`.includes(letter) ? letter : (ESCAPED.get(letter) ?? node.refuse(`${escape} is not an escape`));
  });
}

/** What a string or character literal stands for. */
export function textIn(node: Syntax): string {
  const { text } = node;
  if (!/["']$/.test(text)) node.unsupported();
  return text.startsWith('@') ? text.slice(2, -1).replaceAll('""', '"') : unescaped(text.slice(1, -1), node);
}

export function bindText(node: Syntax): Value {
  return { type: node.type === 'character_literal' ? CHAR : STRING, code: stringLiteral(textIn(node)) };
}
