import {
  deleteTenant,
  findNamed,
  formatTable,
  print,
  printJson,
  withClient,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { tenants } from '@wagewright/contracts';
import type { Command } from 'commander';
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
