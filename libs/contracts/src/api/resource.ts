import type { z } from 'zod';
import type { CommonFields } from '../schema/common';
import { type ListOperation, listOperation } from './list';
import { type Operation, operation, type ServiceName } from './operation';

export type EntitySchema<Item> = z.ZodType<Item> & { readonly shape: z.ZodRawShape };

interface Declaration<Path extends string, IdName extends string, Item> {
  /** Also the name of its table. */
  readonly name: string;
  readonly service: ServiceName;
  readonly parent: Resource | null;
  /** Of the list, with the ids of all parents. */
  readonly path: Path;
  readonly idName: IdName;
  readonly schema: EntitySchema<Item>;
  /** The fields that tell it from the others of its parent. None, if any number may be alike. */
  readonly key: readonly (keyof NoInfer<Item> & string)[];
  /** The fields that an update never changes. */
  readonly fixed?: readonly (keyof NoInfer<Item> & string)[];
}

/** A kind of stored object with the five ordinary routes. */
export interface Resource<
  Item extends CommonFields = CommonFields,
  Path extends string = string,
  IdName extends string = string,
> {
  readonly name: string;
  /** For messages: `wage type`. */
  readonly label: string;
  readonly service: ServiceName;
  readonly parent: Resource | null;
  readonly idName: IdName;
  readonly schema: EntitySchema<Item>;
  readonly key: readonly string[];
  readonly fixed: readonly string[];
  readonly list: ListOperation<Path, Item>;
  readonly create: Operation<Path, object, Item, Item>;
  readonly get: Operation<`${Path}/{${IdName}}`, object, undefined, Item>;
  readonly update: Operation<`${Path}/{${IdName}}`, object, Item, Item>;
  readonly remove: Operation<`${Path}/{${IdName}}`, object, undefined, undefined>;
}

export function resource<Item extends CommonFields, Path extends string, IdName extends string>(
  declaration: Declaration<Path, IdName, Item>,
): Resource<Item, Path, IdName> {
  const { name, service, path, idName, schema, fixed = [] } = declaration;
  const label = name.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
  const all = { service, path };
  const one = { service, path: `${path}/{${idName}}` as const };
  return {
    ...declaration,
    label,
    fixed,
    list: listOperation({ ...all, id: `Query${name}s`, summary: `List ${label}s`, item: schema }),
    create: operation({
      ...all,
      id: `Create${name}`,
      summary: `Add one ${label}`,
      method: 'POST',
      body: schema,
      reply: schema,
      status: 201,
    }),
    get: operation({ ...one, id: `Get${name}`, summary: `Read one ${label}`, method: 'GET', reply: schema }),
    update: operation({
      ...one,
      id: `Update${name}`,
      summary: `Replace one ${label}`,
      method: 'PUT',
      body: schema,
      reply: schema,
    }),
    remove: operation({
      ...one,
      id: `Delete${name}`,
      summary: `Delete one ${label}`,
      method: 'DELETE',
      isLongRunning: true,
    }),
  };
}

export function operationsOf({ list, create, get, update, remove }: Resource): Operation[] {
  return [list, create, get, update, remove];
}
