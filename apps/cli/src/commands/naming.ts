import { chooseByName, type ConnectionOptions, withClient, withConnectionOptions } from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import { tenants } from '@wagewright/contracts';
import type { Command } from 'commander';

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

export function withTenant(
  options: TenantOptions,
  work: (client: Client, tenantId: number) => Promise<void>,
): Promise<void> {
  return withClient(options, async (client) => {
    const all = await client.list(tenants.list, {});
    await work(client, chooseByName('tenant', all, ({ identifier }) => identifier, options.tenant).id);
  });
}
