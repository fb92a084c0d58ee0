import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { print } from '@wagewright/cli-common';
import { type Client, equalTo } from '@wagewright/client';
import { ApiError, dataFolderFiles, passwords, tenants, type User, users } from '@wagewright/contracts';

const TENANT = 'Demo';
const CLERK = 'sample-clerk';
const EMPLOYEE = 'sample-01';

/** Each data folder has its own password, since a known one would open a demo that listens on a network. */
async function passwordIn(dataFolder: string): Promise<string> {
  const file = path.join(dataFolder, dataFolderFiles.demoPassword);
  const kept = (await readFile(file, 'utf8').catch(() => '')).trim();
  if (kept) return kept;
  const password = `Demo-1-${randomBytes(6).toString('hex')}`;
  await writeFile(file, `${password}\n`, { mode: 0o600 });
  return password;
}

/** Sets the password if the user has none. Returns false if the user has chosen a different one. */
async function offerPassword(client: Client, tenantId: number, user: User, password: string): Promise<boolean> {
  const ids = { tenantId, userId: user.id };
  try {
    if (user.passwordAvailable) await client.call(passwords.test, ids, { body: password });
    else await client.call(passwords.change, ids, { body: { newPassword: password } });
    return true;
  } catch (error) {
    if (error instanceof ApiError) return false;
    throw error;
  }
}

/** Prints how to sign in to the web app as the demo's clerk, and as one of its employees. */
export async function showDemoSignIn(client: Client, dataFolder: string): Promise<void> {
  const [tenant] = await client.list(tenants.list, {}, equalTo('identifier', TENANT));
  if (!tenant) return;
  const password = await passwordIn(dataFolder);
  const filter = `${equalTo('identifier', CLERK)} or ${equalTo('identifier', EMPLOYEE)}`;
  for (const user of await client.list(users.list, { tenantId: tenant.id }, filter)) {
    const secret = (await offerPassword(client, tenant.id, user, password)) ? password : 'as you have set it';
    const role = user.identifier === CLERK ? 'the clerk' : 'an employee';
    print(`  Sign in as ${role}: tenant ${TENANT}, user ${user.identifier}, password ${secret}`);
  }
}
