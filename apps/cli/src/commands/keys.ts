import {
  chooseByName,
  formatTable,
  print,
  printJson,
  printNotice,
  withClient,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { apiKeys, tenants } from '@wagewright/contracts';
import type { Command } from 'commander';
import { idArgument } from './arguments';
import type { TenantOptions } from './naming';

interface KeyOptions extends TenantOptions {
  readonly readOnly?: boolean;
}

function keyCommand(keys: Command, name: string, description: string): Command {
  return withConnectionOptions(keys.command(name).description(description)).option('--json', 'print JSON');
}

function addCreate(keys: Command): void {
  keyCommand(keys, 'create', 'make an API key, and print it this once')
    .argument('<name>', 'what it is for')
    .option('--tenant <identifier>', 'the only tenant that it reaches; without this it reaches all')
    .option('--read-only', 'it changes nothing')
    .action((name: string, options: KeyOptions) =>
      withClient(options, async (client) => {
        const { tenant: wanted, readOnly } = options;
        const tenant =
          wanted === undefined
            ? null
            : chooseByName('tenant', await client.list(tenants.list, {}), ({ identifier }) => identifier, wanted);
        const created = await client.call(apiKeys.create, {}, { body: { name, tenantId: tenant?.id, readOnly } });
        if (options.json) return printJson(created);
        printNotice(
          `Key ${created.id} for ${tenant ? `the tenant ${tenant.identifier}` : 'all tenants'}. It cannot be shown again:`,
        );
        print(created.key);
      }),
    );
}

function addList(keys: Command): void {
  keyCommand(keys, 'list', 'list API keys').action((options: KeyOptions) =>
    withClient(options, async (client) => {
      const all = await client.list(apiKeys.list, {});
      if (options.json) return printJson(all);
      const identifiers = new Map((await client.list(tenants.list, {})).map(({ id, identifier }) => [id, identifier]));
      const rows = all.map(({ id, name, hint, tenantId, readOnly, status }) => [
        String(id),
        name,
        `…${hint ?? ''}`,
        tenantId === null ? 'all' : (identifiers.get(tenantId) ?? ''),
        status === 'Inactive' ? 'revoked' : readOnly ? 'read' : 'read and write',
      ]);
      print(formatTable(['Id', 'Name', 'Key', 'Tenant', 'Access'], rows, 5));
    }),
  );
}

export function addKeys(program: Command): void {
  const keys = program.command('keys').description('make, list and revoke API keys');
  addCreate(keys);
  addList(keys);
  keyCommand(keys, 'revoke', 'revoke an API key, at once and for good')
    .argument('<id>', 'as "keys list" shows it', idArgument)
    .action((keyId: number, options: KeyOptions) =>
      withClient(options, async (client) => {
        await client.call(apiKeys.revoke, { keyId });
        if (options.json) printJson({ revoked: keyId });
        else print(`Key ${keyId} is revoked`);
      }),
    );
}
