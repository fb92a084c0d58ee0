import { objectStatuses } from '@wagewright/values';
import { z } from 'zod';
import { count, defaulted, object, oneOf, optional, required, text } from '../schema/fields';
import { type Operation, operation } from './operation';

export const listQuery = object({
  status: optional(oneOf(objectStatuses)),
  filter: optional(text),
  orderBy: optional(text),
  select: optional(text),
  apply: optional(text),
  top: optional(count),
  skip: optional(count),
  result: defaulted(oneOf(['Items', 'Count', 'ItemsWithCount']), 'Items'),
});

export type ListQuery = z.output<typeof listQuery>;

/** Its form follows the query's `result`. */
export type ListReply<Item> = Item[] | number | { count: number; items: Item[] };

export interface ListOperation<Path extends string = string, Item = unknown> extends Operation<
  Path,
  ListQuery,
  undefined,
  ListReply<Item>
> {
  readonly item: z.ZodType<Item>;
}

export function listOperation<Path extends string, Item>(
  declaration: Pick<Operation<Path>, 'id' | 'summary' | 'service' | 'path'> & { item: z.ZodType<Item> },
): ListOperation<Path, Item> {
  const items = z.array(declaration.item);
  const reply = z.union([items, required(count), object({ count: required(count), items })]);
  return { ...operation({ ...declaration, method: 'GET', query: listQuery, reply }), item: declaration.item };
}
