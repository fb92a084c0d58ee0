import type { Binder } from './binder';
import { support, type Value } from './operands';
import type { Type } from './types';

export function emitTuple(binder: Binder, type: Type, items: readonly string[]): string {
  return support('tuple', binder.typeArgument(type), `[${items.join(', ')}]`);
}

/** The value's code is used once for each item, so it must be a plain name. */
export function itemsOfTuple({ type, code }: Value): Value[] {
  return type.arguments.map((itemType, index) => ({ type: itemType, code: `${code}.items[${index}]` }));
}
