import type { Client } from '@wagewright/client';
import { type Tenant, tenants } from '@wagewright/contracts';
import { withActivity } from '../output/progress';
import { print, printJson } from '../output/terminal';

export async function deleteTenant(client: Client, { id: tenantId, identifier }: Tenant, json = false): Promise<void> {
  await withActivity(`Deleting ${identifier}`, () => client.call(tenants.remove, { tenantId }));
  if (json) printJson({ deleted: identifier });
  else print(`The tenant ${identifier} is deleted`);
}
