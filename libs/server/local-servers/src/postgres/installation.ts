import path from 'node:path';
import { LOOPBACK } from '../local-server';
import { chooseAccount, type Account } from './account';
import { findPostgresPrograms, type PostgresPrograms } from './programs';

export const DATABASE = 'wagewright';
export const DATABASE_USER = 'wagewright';
export const DATABASE_FOLDER = 'postgres';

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

export function filesOf(dataFolder: string): Omit<Installation, 'account' | 'programs'> {
  return {
    dataFolder,
    databaseFolder: path.join(dataFolder, DATABASE_FOLDER),
    passwordFile: path.join(dataFolder, 'postgres-password'),
    logFile: path.join(dataFolder, 'postgres.log'),
    processFile: path.join(dataFolder, 'postgres-process.json'),
  };
}

export async function locateInstallation(dataFolder: string): Promise<Installation> {
  const files = filesOf(dataFolder);
  const account = await chooseAccount(files.databaseFolder);
  return { ...files, account, programs: await findPostgresPrograms(account) };
}

export function databaseUrl(password: string, port: number, database = DATABASE): string {
  // Said outright, or a PGSSLMODE meant for some other server would apply.
  return `postgresql://${DATABASE_USER}:${encodeURIComponent(password)}@${LOOPBACK}:${port}/${database}?sslmode=disable`;
}
