import path from 'node:path';
import { chooseAccount, type Account } from './account';
import { findPostgresPrograms, type PostgresPrograms } from './programs';

export const DATABASE_USER = 'wagewright';

/** Where one data folder's Postgres keeps its things, and what runs it. */
export interface Installation {
  readonly dataFolder: string;
  readonly databaseFolder: string;
  readonly passwordFile: string;
  readonly logFile: string;
  /** Names the server that was started last, and who started it. */
  readonly processFile: string;
  readonly account: Account | null;
  readonly programs: PostgresPrograms;
}

export async function locateInstallation(dataFolder: string): Promise<Installation> {
  const databaseFolder = path.join(dataFolder, 'postgres');
  const account = await chooseAccount(databaseFolder);
  return {
    dataFolder,
    databaseFolder,
    passwordFile: path.join(dataFolder, 'postgres-password'),
    logFile: path.join(dataFolder, 'postgres.log'),
    processFile: path.join(dataFolder, 'postgres-process.json'),
    account,
    programs: await findPostgresPrograms(account),
  };
}
