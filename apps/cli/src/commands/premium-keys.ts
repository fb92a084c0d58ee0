import { chooseByName, formatTable, print, printJson, printNotice } from '@wagewright/cli-common';
import { premiumEmployers, premiumKeys } from '@wagewright/contracts';
import type { Command } from 'commander';
import { collect, idArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

interface CreateOptions extends TenantOptions {
  readonly employer?: string[];
  readonly payrollCompany?: string;
  readonly sandbox?: boolean;
}

function addCreate(keys: Command): void {
  tenantCommand(keys, 'create', "make an agent's key, and print it this once")
    .argument('<name>', "the agent's")
    .option('--employer <employer>', 'the name or employer_id of one that it reaches; may be repeated', collect)
    .option('--payroll-company <name>', "it reaches all of this company's employers")
    .option('--sandbox', 'it makes dry runs only')
    .action((name: string, options: CreateOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { employer: wanted = [], payrollCompany, sandbox } = options;
        if (wanted.length === 0 && payrollCompany === undefined)
          throw new Error('A key needs --employer or --payroll-company.');
        const all = await client.list(premiumEmployers.list, { tenantId });
        const employers = wanted.map((text) =>
          all.some(({ identifier }) => identifier === text)
            ? text
            : chooseByName('employer', all, (employer) => employer.name, text).identifier,
        );
        const created = await client.call(
          premiumKeys.create,
          { tenantId },
          { body: { name, employers, payrollCompany, sandbox } },
        );
        if (options.json) return printJson(created);
        if (payrollCompany !== undefined && !all.some((employer) => employer.payrollCompany === payrollCompany))
          printNotice(`Warning: No employer has the payroll company "${payrollCompany}" yet.`);
        printNotice(`Key ${created.id}, for POST /mcp. It cannot be shown again:`);
        print(created.key);
      }),
    );
}

function addList(keys: Command): void {
  tenantCommand(keys, 'list', "list agents' keys").action((options: TenantOptions) =>
    withTenant(options, async (client, tenantId) => {
      const all = await client.list(premiumKeys.list, { tenantId });
      if (options.json) return printJson(all);
      const rows = all.map(({ id, name, prefix, employers, payrollCompany, sandbox, status }) => [
        String(id),
        name,
        `${prefix}…`,
        status === 'Inactive' ? 'revoked' : sandbox ? 'sandbox' : 'live',
        [...employers, ...(payrollCompany === null ? [] : [`all of ${payrollCompany}`])].join(', '),
      ]);
      print(formatTable(['Id', 'Name', 'Key', 'Access', 'Employers'], rows, 5));
    }),
  );
}

export function addPremiumKeys(premium: Command): void {
  const keys = premium.command('keys').description("make, list and revoke agents' keys");
  addCreate(keys);
  addList(keys);
  tenantCommand(keys, 'revoke', "revoke an agent's key, at once and for good")
    .argument('<id>', 'as "premium keys list" shows it', idArgument)
    .action((premiumKeyId: number, options: TenantOptions) =>
      withTenant(options, async (client, tenantId) => {
        await client.call(premiumKeys.revoke, { tenantId, premiumKeyId });
        if (options.json) printJson({ revoked: premiumKeyId });
        else print(`Key ${premiumKeyId} is revoked`);
      }),
    );
}
