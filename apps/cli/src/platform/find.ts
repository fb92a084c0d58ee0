import { Client, equalTo } from '@wagewright/client';
import { ApiError, type CommonFields, type IdsOf, type PathIds, type Resource, tenants } from '@wagewright/contracts';

const SHOWN_NAMES = 10;

/** The object of that name or identifier. Of a regulation's versions, or of jobs of one name, the last one added. */
export async function findNamed<Item extends CommonFields, Path extends string>(
  client: Client,
  { list, label, key }: Pick<Resource<Item, Path>, 'list' | 'label' | 'key'>,
  ids: PathIds<Path>,
  name: string,
): Promise<Item> {
  const [property = 'name'] = key;
  const item = (await client.list(list, ids, equalTo(property, name))).at(-1);
  if (item) return item;
  const some = await client.call(list, ids as IdsOf<typeof list>, { query: { top: SHOWN_NAMES } });
  const names = new Set((Array.isArray(some) ? some : []).map((other) => String(Reflect.get(other, property))));
  throw new ApiError(
    404,
    `There is no ${label} "${name}".${names.size > 0 ? ` There are: ${[...names].join(', ')}` : ''}`,
  );
}

export async function findTenantId(client: Client, identifier: string): Promise<number> {
  return (await findNamed(client, tenants, {}, identifier)).id;
}
