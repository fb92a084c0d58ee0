import { objectStatuses } from '@wagewright/values';
import { z } from 'zod';
import type { EntitySchema } from '../schema/common';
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

/** For a route that lists everything and takes no options. */
export const wholeList: ListQuery = listQuery.parse({});

/** Its form follows the query's `result`. */
export type ListReply<Item> = Item[] | number | { count: number; items: Item[] };

export interface ListOperation<Path extends string = string, Item = unknown, Narrowing = object> extends Operation<
  Path,
  ListQuery & Narrowing,
  undefined,
  ListReply<Item>
> {
  readonly item: z.ZodType<Item>;
}

export function isListOperation(operation: Operation): operation is ListOperation {
  return 'item' in operation;
}

type Declaration<Path extends string, Item, Narrowing> = Pick<Operation<Path>, 'id' | 'summary' | 'service' | 'path'> &
  Partial<Pick<Operation, 'audience'>> & {
    readonly item: z.ZodType<Item>;
    /** Query parameters beside those of every list. */
    readonly narrowing?: EntitySchema<Narrowing>;
  };

export function listOperation<Path extends string, Item, Narrowing = object>({
  item,
  narrowing,
  ...declaration
}: Declaration<Path, Item, Narrowing>): ListOperation<Path, Item, NoInfer<Narrowing>> {
  const items = z.array(item);
  const reply = z.union([items, required(count), object({ count: required(count), items })]);
  const query = listQuery.extend(narrowing?.shape ?? {}) as z.ZodType as z.ZodType<ListQuery & Narrowing>;
  return { ...operation({ ...declaration, method: 'GET', query, reply }), item };
}
