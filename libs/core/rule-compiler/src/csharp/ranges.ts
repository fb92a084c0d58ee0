import type { Binder } from './binder';
import { emitUse } from './calls';
import { convert } from './conversions';
import { support, type Value } from './operands';
import { Syntax } from './syntax';
import { ancestorNamed, INT, membersNamed, typeText } from './types';
import { bindValue } from './values';

function isFromEnd(node: Syntax): boolean {
  return node.type === 'prefix_unary_expression' && node.find('^') !== undefined;
}

/** The `^1` or `1..3` in the brackets of an element access, if that is what they hold. */
export function rangeIn(access: Syntax): Syntax | undefined {
  const [argument, other] = access.type === 'element_access_expression' ? access.last.children : [];
  const position = other ? undefined : argument?.last;
  return position && (position.type === 'range_expression' || isFromEnd(position)) ? position : undefined;
}

function bindPosition(binder: Binder, node: Syntax, items: string): string {
  const number = isFromEnd(node) ? node.first : node;
  const code = convert(binder, binder.expression(number), INT, number);
  return isFromEnd(node) ? `(${items}.length - ${code})` : code;
}

export function bindRange(binder: Binder, holder: Syntax, range: Syntax): Value {
  const { type, code } = bindValue(binder, holder);
  const [indexer] = membersNamed(type, 'this', 'indexer');
  if (!indexer || (type.name !== 'string' && !ancestorNamed(type, 'IReadOnlyList'))) {
    return range.refuse(`Ranges and ^ are only supported for text, arrays and lists, not for ${typeText(type)}`);
  }
  if (isFromEnd(range)) {
    const read = (items: string): string =>
      emitUse(binder, indexer, { type, code: items }, [bindPosition(binder, range, items)], range);
    return { type: indexer.type, code: binder.withValues([code], read) };
  }
  const dots = range.find('..')?.start ?? 0;
  const [from, to] = [
    range.children.find(({ start }) => start < dots),
    range.children.find(({ start }) => start > dots),
  ];
  const slice = (items: string): string =>
    support(
      'slice',
      items,
      from ? bindPosition(binder, from, items) : '0',
      to ? bindPosition(binder, to, items) : `${items}.length`,
    );
  return { type, code: binder.withValues([code], slice) };
}
