import { stringLiteral } from '../emitted-code';
import type { Binder } from './binder';
import { convert } from './conversions';
import { checkFormatText } from './formats';
import { unescaped } from './literals';
import { isValue, support, type Value } from './operands';
import type { Syntax } from './syntax';
import { INT, OBJECT, STRING } from './types';

function bindHole(binder: Binder, hole: Syntax, decode: (text: string) => string): string {
  const content = hole.children[1] ?? hole.unsupported();
  const clause = hole.find('interpolation_format_clause');
  const format = clause && decode(clause.text.slice(1));
  const width = hole.find('interpolation_alignment_clause')?.first;
  const operand = binder.expression(content);
  if (format !== undefined && isValue(operand)) checkFormatText(operand.type, format, hole);
  const text = binder.toText(
    convert(binder, operand, OBJECT, content),
    format === undefined ? 'null' : stringLiteral(format),
  );
  return width ? support('align', text, convert(binder, binder.expression(width), INT, width)) : text;
}

export function bindInterpolation(binder: Binder, node: Syntax): Value {
  if (!node.find('"')) node.refuse('Raw strings are not supported');
  const isVerbatim = node.first.text.includes('@');
  const pieces = node.children.slice(1).map((piece) => {
    const decode = (text: string): string => (isVerbatim ? text.replaceAll('""', '"') : unescaped(text, piece));
    if (piece.type === 'interpolation') return bindHole(binder, piece, decode);
    return stringLiteral(decode(piece.text.replace(/([{}])\1/g, '$1')));
  });
  return { type: STRING, code: `(${['""', ...pieces].join(' + ')})` };
}
