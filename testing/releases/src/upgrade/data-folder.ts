import { readdir, readFile, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type pg from 'pg';
import { startPostgres } from '@wagewright/local-servers';
import { withDatabase } from '@wagewright/backup';
import { type DatabaseDump, restoreDatabase } from './database-dump';

/** What a program must agree on to open the files of an embedded Postgres, which a dump does not carry. */
export interface PostgresIdentity {
  readonly majorVersion: string;
  readonly user: string;
  readonly database: string;
}

export interface DataFolderDump {
  /** The text of the folder's own files by name, such as `api-key`. */
  readonly files: Readonly<Record<string, string>>;
  readonly postgres: PostgresIdentity;
  readonly database: DatabaseDump;
}

/** Opens the database of a data folder whose platform is not running. */
export async function withFolderDatabase<Value>(
  dataFolder: string,
  use: (client: pg.Client, url: string) => Promise<Value>,
): Promise<Value> {
  const postgres = await startPostgres({ dataFolder });
  try {
    return await withDatabase(postgres.url, (client) => use(client, postgres.url));
  } finally {
    await postgres.stop();
  }
}

export async function readPostgresIdentity(dataFolder: string, client: pg.Client): Promise<PostgresIdentity> {
  const majorVersion = (await readFile(path.join(dataFolder, 'postgres/PG_VERSION'), 'utf8')).trim();
  return { majorVersion, user: client.user ?? '', database: client.database ?? '' };
}

/** Leaves out the files of Postgres, which a restored folder makes anew. */
export async function readOwnFiles(dataFolder: string): Promise<Record<string, string>> {
  const files: Record<string, string> = {};
  for (const entry of await readdir(dataFolder, { withFileTypes: true })) {
    if (entry.name.startsWith('postgres')) continue;
    if (!entry.isFile())
      throw new Error(`The data folder has the folder "${entry.name}", but a record holds only files.`);
    files[entry.name] = await readFile(path.join(dataFolder, entry.name), 'utf8');
  }
  return files;
}

/** Makes an empty folder into the data folder that the release left behind. */
export async function restoreDataFolder(dataFolder: string, { files, database }: DataFolderDump): Promise<void> {
  await withFolderDatabase(dataFolder, (client) => restoreDatabase(client, database));
  for (const [name, content] of Object.entries(files))
    await writeFile(path.join(dataFolder, name), content, { mode: 0o600 });
}
