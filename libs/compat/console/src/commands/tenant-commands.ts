import { deleteTenant, findNamed, print, printNotice, untilInterrupted } from '@wagewright/cli-common';
import { Client, equalTo } from '@wagewright/client';
import { ApiError, logs, passwords, tenants, users } from '@wagewright/contracts';
import { ConsoleArguments } from '../console-arguments';
import { type ConsoleCommand, inTenant, onPlatform } from '../console-command';

const MAX_INTERVAL_SECONDS = 86_400;
const FIRST_LOG_ENTRIES = 10;

async function tenantDelete(given: ConsoleArguments, client: Client): Promise<void> {
  const identifier = given.text('Tenant');
  const [tenant] = await client.list(tenants.list, {}, equalTo('identifier', identifier));
  if (tenant) await deleteTenant(client, tenant);
  else if (!given.has('trydelete') && !given.has('noerrors'))
    printNotice(`There is no tenant "${identifier}" to delete`);
}

async function changePassword(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const user = await findNamed(client, users, { tenantId }, given.text('User'));
  const body = { newPassword: given.text('NewPassword'), existingPassword: given.optionalText('ExistingPassword') };
  if (!(await client.call(passwords.change, { tenantId, userId: user.id }, { body })))
    throw new ApiError(400, `The existing password of ${user.identifier} is missing or wrong`);
  print(`The password of ${user.identifier} is changed`);
}

async function logTrail(given: ConsoleArguments, client: Client, tenantId: number): Promise<void> {
  const pauseMs = given.count('Interval', MAX_INTERVAL_SECONDS, 5) * 1000;
  const latest = await client.call(logs.list, { tenantId }, { query: { orderBy: 'id desc', top: FIRST_LOG_ENTRIES } });
  let lastId = ((Array.isArray(latest) ? latest.at(-1)?.id : undefined) ?? 1) - 1;
  printNotice(`Following the log of ${given.text('Tenant')}. Ctrl-C ends it.`);
  await untilInterrupted(pauseMs, async () => {
    for (const { id, created, level, message, error } of await client.list(
      logs.list,
      { tenantId },
      { filter: `id gt ${lastId}`, orderBy: 'id' },
    )) {
      print(`${created} ${level}: ${message}${error ? ` (${error})` : ''}`);
      lastId = id;
    }
  });
}

export const tenantCommands: readonly ConsoleCommand[] = [
  {
    name: 'TenantDelete',
    description: 'delete a tenant with all its data, like tenants delete',
    parameters: ['Tenant'],
    choices: [['delete', 'trydelete']],
    run: onPlatform(tenantDelete),
  },
  {
    name: 'ChangePassword',
    description: "set or change a user's password",
    parameters: ['Tenant', 'User', 'NewPassword', 'ExistingPassword?'],
    freeText: ['NewPassword', 'ExistingPassword'],
    run: inTenant(changePassword),
  },
  {
    name: 'LogTrail',
    description: "follow a tenant's log, asking every 5 seconds",
    parameters: ['Tenant', 'Interval?'],
    run: inTenant(logTrail),
  },
];
