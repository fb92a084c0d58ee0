import path from 'node:path';
import { identifyFolder } from '../data-folder-lock';
import { hasCode } from '../errors';
import { exists, readRecord, readTextIfPresent } from '../files';
import { isRunning } from '../processes/identity';
import { readPassword } from './initialise';
import { DATABASE_FOLDER, databaseUrl, filesOf } from './installation';
import { serverRecord } from './predecessor';

export function hasDatabase(dataFolder: string): Promise<boolean> {
  return exists(path.join(dataFolder, DATABASE_FOLDER, 'PG_VERSION')).catch((error: unknown) => {
    if (hasCode(error, 'ENOTDIR')) return false;
    throw error;
  });
}

/** The address of the data folder's Postgres, if another process runs it and it takes connections. */
export async function findRunningPostgres(dataFolder: string): Promise<string | null> {
  if (!(await hasDatabase(dataFolder))) return null;
  const files = filesOf(dataFolder);
  const record = await readRecord(files.processFile, serverRecord);
  if (record?.folderId !== (await identifyFolder(files.databaseFolder))) return null;
  if (!(await isRunning(record.server)) || !(await isRunning(record.starter))) return null;
  // Postgres writes its process id in line 1, its port in line 4 and its state in line 8.
  const lines = (await readTextIfPresent(path.join(files.databaseFolder, 'postmaster.pid')))?.split('\n') ?? [];
  if (Number(lines[0]) !== record.server.pid || lines[7]?.trim() !== 'ready') return null;
  return databaseUrl(await readPassword(files), Number(lines[3]));
}
