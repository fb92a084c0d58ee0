import { Client } from '@wagewright/client';
import { type Tenant, tenants } from '@wagewright/contracts';
import type { Command } from 'commander';
import { withActivity } from '../output/progress';
import { formatTable } from '../output/table';
import { print, printJson } from '../output/terminal';
import { withClient, withConnectionOptions } from '../platform/connection';
import { findNamed } from '../platform/find';
import type { TenantOptions } from './naming';

export function addTenants(program: Command): void {
  const group = program.command('tenants').description('list and delete tenants');
  withConnectionOptions(group.command('list').description('list tenants'))
    .option('--json', 'print JSON')
    .action((options: TenantOptions) =>
      withClient(options, async (client) => {
        const all = await client.list(tenants.list, {});
        if (options.json) printJson(all);
        else
          print(
            formatTable(
              ['Id', 'Identifier', 'Culture'],
              all.map(({ id, identifier, culture }) => [String(id), identifier, culture ?? '']),
              3,
            ),
          );
      }),
    );
  withConnectionOptions(group.command('delete').description('delete a tenant with all its data'))
    .argument('<identifier>')
    .option('--json', 'print JSON')
    .action((identifier: string, options: TenantOptions) =>
      withClient(options, async (client) =>
        deleteTenant(client, await findNamed(client, tenants, {}, identifier), options.json),
      ),
    );
}

export async function deleteTenant(client: Client, { id: tenantId, identifier }: Tenant, json = false): Promise<void> {
  await withActivity(`Deleting ${identifier}`, () => client.call(tenants.remove, { tenantId }));
  if (json) printJson({ deleted: identifier });
  else print(`The tenant ${identifier} is deleted`);
}
