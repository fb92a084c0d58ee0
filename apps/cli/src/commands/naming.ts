import { type Client, equalTo } from '@wagewright/client';
import { type PayrunJob, payrunJobs, tenants, type User, users } from '@wagewright/contracts';
import type { Command } from 'commander';
import { type ConnectionOptions, withClient, withConnectionOptions } from '../platform/connection';

const SHOWN_CHOICES = 10;

export interface TenantOptions extends ConnectionOptions {
  readonly tenant?: string;
  readonly json?: boolean;
}

/** A command that works inside one tenant. */
export function tenantCommand(parent: Command, name: string, description: string): Command {
  const command = parent.command(name).description(description);
  return withConnectionOptions(command)
    .option('--tenant <identifier>', 'needed if there is more than one')
    .option('--json', 'print JSON, with exact amounts');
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
  const names = items.slice(0, SHOWN_CHOICES).map(nameOf).join(', ') + (items.length > SHOWN_CHOICES ? ', …' : '');
  const fault = name === undefined ? `Name the ${kind} with --${kind}.` : `There is no ${kind} "${name}".`;
  throw new Error(`${fault} ${items.length === 0 ? `No ${kind} has been imported yet.` : `Choose from: ${names}`}`);
}

export function withTenant(
  options: TenantOptions,
  work: (client: Client, tenantId: number) => Promise<void>,
): Promise<void> {
  return withClient(options, async (client) => {
    const all = await client.list(tenants.list, {});
    await work(client, chooseByName('tenant', all, ({ identifier }) => identifier, options.tenant).id);
  });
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
