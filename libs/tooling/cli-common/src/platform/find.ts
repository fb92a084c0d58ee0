import { Client, equalTo } from '@wagewright/client';
import {
  ApiError,
  type CommonFields,
  type IdsOf,
  type PathIds,
  type PayrunJob,
  payrunJobs,
  type Resource,
  tenants,
  type User,
  users,
} from '@wagewright/contracts';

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

/** The item of that name. Without a name, the only one there is. */
export function chooseByName<Item>(
  kind: string,
  items: readonly Item[],
  nameOf: (item: Item) => string,
  name?: string,
): Item {
  const [item, ...others] = items.filter((candidate) => name === undefined || nameOf(candidate) === name);
  if (item && others.length === 0) return item;
  const names = items.slice(0, SHOWN_NAMES).map(nameOf).join(', ') + (items.length > SHOWN_NAMES ? ', …' : '');
  const fault = name === undefined ? `Name the ${kind} with --${kind}.` : `There is no ${kind} "${name}".`;
  throw new Error(`${fault} ${items.length === 0 ? `No ${kind} has been imported yet.` : `Choose from: ${names}`}`);
}

/** Without an identifier, the tenant's first administrator, or else its first user. */
export async function findUser(client: Client, tenantId: number, identifier?: string): Promise<User> {
  const all = await client.list(users.list, { tenantId }, equalTo('status', 'Active'));
  const usual = all.find(({ userType }) => userType.endsWith('Administrator')) ?? all[0];
  return chooseByName('user', all, (user) => user.identifier, identifier ?? usual?.identifier);
}

/** By its id, or the newest of that name. */
export async function findJob(client: Client, tenantId: number, idOrName: string): Promise<PayrunJob> {
  if (/^\d{1,9}$/.test(idOrName)) return client.call(payrunJobs.get, { tenantId, payrunJobId: Number(idOrName) });
  const named = await client.list(payrunJobs.list, { tenantId }, equalTo('name', idOrName));
  const job = named.findLast(({ parentJobId }) => parentJobId === null);
  if (!job) throw new Error(`There is no job "${idOrName}". "wagewright jobs list" shows the jobs.`);
  return job;
}

/** An id is taken as it is, since a deleted job still has payments and a journal. */
export async function findJobId(client: Client, tenantId: number, idOrName: string): Promise<number> {
  return /^\d{1,9}$/.test(idOrName) ? Number(idOrName) : (await findJob(client, tenantId, idOrName)).id;
}
