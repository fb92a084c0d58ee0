import type { Binder } from './binder';
import { commonType } from './choices';
import { findConversion, convert } from './conversions';
import { emitDefault } from './literals';
import { type OpenOperand, type Operand, support, type Value } from './operands';
import { NO_ITEMS } from './repairs';
import { Syntax } from './syntax';
import { bindType } from './type-names';
import { INT, itemTypeOf, named, typeText } from './types';
import { bindValue } from './values';

const LISTS = [
  'Array',
  'List',
  'IList',
  'IEnumerable',
  'ICollection',
  'IReadOnlyCollection',
  'IReadOnlyList',
  'HashSet',
];

/** Arrays and lists are both JavaScript arrays. */
function collectionOperand(binder: Binder, items: readonly Operand[]): OpenOperand {
  return {
    description: '[…]',
    convertTo(type) {
      if (type.name === 'Dictionary' && items.length === 0)
        return { cost: 0, emit: () => '(new library.Dictionary())' };
      const itemType = LISTS.includes(type.name) ? itemTypeOf(type) : undefined;
      const conversions = items.flatMap((item) => (itemType && findConversion(binder, item, itemType)) ?? []);
      if (!itemType || conversions.length < items.length) return null;
      const cost = Math.max(0, ...conversions.map((conversion) => conversion.cost));
      const list = (): string => `[${conversions.map((conversion) => conversion.emit()).join(', ')}]`;
      return { cost, emit: type.name === 'HashSet' ? () => `(new library.HashSet(${list()}))` : list };
    },
  };
}

/** `..items` in a collection. It converts to the type of one item, and stands for all of them. */
function bindSpread(binder: Binder, node: Syntax): OpenOperand {
  const source = bindValue(binder, node);
  const type = itemTypeOf(source.type) ?? node.refuse(`${typeText(source.type)} has no items to spread`);
  const item = { type, code: binder.freshName() };
  return {
    description: '..',
    convertTo(target) {
      const conversion = findConversion(binder, item, target);
      return (
        conversion && {
          cost: conversion.cost,
          emit: () => `...Array.from(${source.code}, (${item.code}) => ${conversion.emit()})`,
        }
      );
    },
  };
}

/** `[1, 2]`, or the `{ 1, 2 }` that initialises an array. */
export function bindCollection(binder: Binder, node: Syntax): OpenOperand {
  const written = node.children.filter(({ text }) => text !== NO_ITEMS);
  const unwrap = (item: Syntax): Syntax =>
    ['argument', 'collection_element', 'expression_element'].includes(item.type) ? unwrap(item.last) : item;
  const isSpread = (item: Syntax): boolean => item.parts[0]?.type === '..' && item.children.length === 1;
  const items = written.map(unwrap);
  return collectionOperand(
    binder,
    items.map((item) => (isSpread(item) ? bindSpread(binder, item.first) : binder.expression(item))),
  );
}

export function bindArray(binder: Binder, node: Syntax): Value {
  const written = node.optional('type');
  const initializer = node.find('initializer_expression');
  const items = initializer?.children.map((item) => binder.expression(item)) ?? [];
  const itemType = written ? bindType(binder.typeNames, written.first) : commonType(binder, items);
  if (!itemType) return node.refuse('The items have no common type; name it, as in new decimal[] { … }');
  const type = written ? bindType(binder.typeNames, written) : named('Array', itemType);
  if (initializer) return { type, code: convert(binder, collectionOperand(binder, items), type, initializer) };
  // In `new int[3][]` the length stands in the first brackets.
  const length =
    node
      .part('type')
      .descendants()
      .find((part) => part.type === 'array_rank_specifier')?.first ?? node;
  const count = convert(binder, binder.expression(length), INT, length);
  return { type, code: support('filledArray', count, emitDefault(binder, itemType)) };
}
