import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { type BackupOptions, type BackupSummary, dataFolderSecrets } from '@wagewright/contracts';
import {
  DataFolderBusyError,
  findRunningPostgres,
  hasDatabase,
  lockDataFolder,
  messageOf,
  readTextIfPresent,
  startPostgres,
} from '@wagewright/local-servers';
import { withDatabase } from './connection';
import type { Manifest } from './file/format';
import { writeBackup } from './file/writer';
import { withSnapshot } from './snapshot';
import { writeTargetFile } from './target-file';

const BUSY_PAUSE_MS = 250;
const BUSY_ATTEMPTS = 120;

type Work = (databaseUrl: string) => Promise<void>;

/** Starts Postgres alone, so that no migration is applied and no job goes on. */
async function withOwnPostgres(dataFolder: string, work: Work): Promise<void> {
  const lock = await lockDataFolder(dataFolder);
  try {
    const postgres = await startPostgres({ dataFolder });
    await work(postgres.url).finally(() => postgres.stop());
  } finally {
    await lock.release();
  }
}

async function withJoinedPostgres(dataFolder: string, url: string, work: Work): Promise<void> {
  try {
    await work(url);
  } catch (error) {
    if ((await findRunningPostgres(dataFolder)) === url) throw error;
    throw new Error(`The platform stopped meanwhile (${messageOf(error)}). Run the command again.`, { cause: error });
  }
}

async function withPostgres({ dataFolder, signal }: BackupOptions, work: Work): Promise<void> {
  for (let attempt = 1; ; attempt += 1) {
    const url = await findRunningPostgres(dataFolder);
    if (url) return withJoinedPostgres(dataFolder, url, work);
    try {
      return await withOwnPostgres(dataFolder, work);
    } catch (error) {
      // Another command is just starting or stopping the platform.
      if (!(error instanceof DataFolderBusyError) || attempt === BUSY_ATTEMPTS) throw error;
      await sleep(BUSY_PAUSE_MS, undefined, { signal });
    }
  }
}

async function readSecrets(dataFolder: string): Promise<Manifest['secrets']> {
  const secrets: Manifest['secrets'] = {};
  for (const name of dataFolderSecrets) {
    const text = await readTextIfPresent(path.join(dataFolder, name));
    if (text !== null) secrets[name] = text;
  }
  return secrets;
}

/** Writes the database and the secrets of a data folder into one file, whether its platform runs or not. */
export async function backUpDataFolder(options: BackupOptions): Promise<BackupSummary> {
  const { dataFolder, file, mayReplace, signal } = options;
  const folder = path.dirname(file);
  if (await hasDatabase(folder))
    throw new Error(
      `${folder} is a data folder. Name the folder to back up with --data, and a file outside it with --out.`,
    );
  if (!(await hasDatabase(dataFolder)))
    throw new Error(`${dataFolder} holds no platform's data. Name the data folder with --data.`);
  let secrets: Manifest['secrets'] = {};
  const bytes = await writeTargetFile(file, mayReplace, (target) =>
    withPostgres(options, (url) =>
      withDatabase(
        url,
        (client) =>
          withSnapshot(client, async (snapshot, rowsOf) => {
            secrets = await readSecrets(dataFolder);
            await writeBackup(target, { ...snapshot, secrets }, rowsOf);
          }),
        signal,
      ),
    ),
  );
  return { bytes, secrets: Object.keys(secrets) };
}
