import { randomBytes } from 'node:crypto';
import { chown, mkdtemp, open, readdir, rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { readTextIfPresent, writePrivateFile } from '../files';
import { runToEnd } from '../processes/run-to-end';
import { pathFromInside } from './account';
import { DATABASE_USER, type Installation } from './installation';
import { postgresEnvironment } from './programs';

const DRAFT_PREFIX = 'postgres.draft-';
const INITDB_OPTIONS = [
  `--username=${DATABASE_USER}`,
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  '--no-instructions',
];

/** The database folder gets its name only once it is complete, so an interrupted start leaves no more than a draft. */
export async function initialiseDatabaseFolder(installation: Installation): Promise<void> {
  const { dataFolder, databaseFolder, passwordFile, account, programs } = installation;
  await removeDrafts(dataFolder);
  await writePrivateFile(passwordFile, randomBytes(24).toString('hex'));
  const draft = await mkdtemp(path.join(dataFolder, DRAFT_PREFIX));
  const password = await open(passwordFile);
  try {
    if (account !== null) {
      await chown(draft, account.uid, account.gid);
      await password.chown(account.uid, account.gid);
    }
    // Another account cannot reach the password by its path, so it is handed the open file.
    const passwordPath = account === null ? passwordFile : '/dev/stdin';
    const args = [...INITDB_OPTIONS, `--pwfile=${passwordPath}`, `--pgdata=${pathFromInside(draft, account)}`];
    await runToEnd(programs.initdb, args, { ...account, cwd: draft, env: postgresEnvironment(), input: password.fd });
    await rename(draft, databaseFolder);
  } finally {
    await password.close();
    await rm(draft, { recursive: true, force: true });
  }
}

export async function readPassword({ passwordFile }: Pick<Installation, 'passwordFile'>): Promise<string> {
  const password = (await readTextIfPresent(passwordFile))?.trim();
  if (!password) throw new Error(`The database's password is missing from ${passwordFile}. Restore it from a backup.`);
  return password;
}

async function removeDrafts(dataFolder: string): Promise<void> {
  const drafts = (await readdir(dataFolder)).filter((name) => name.startsWith(DRAFT_PREFIX));
  // The interrupted initdb may still be writing.
  for (const name of drafts) await rm(path.join(dataFolder, name), { recursive: true, force: true, maxRetries: 10 });
}
