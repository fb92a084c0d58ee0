import path from 'node:path';
import type { RestoreOptions, RestoreSummary } from '@wagewright/contracts';
import { migrate, readMigrations } from '@wagewright/database';
import { startPostgres, writePrivateFile } from '@wagewright/local-servers';
import { withDatabase } from './connection';
import type { Manifest } from './file/format';
import { type BackupReader, withBackup } from './file/reader';
import { loadRows } from './load-rows';
import { checkFolderIsEmpty, fillDataFolder } from './target-folder';

async function checkMigrations({ migrations }: Manifest, migrationFolder: string): Promise<void> {
  const known = new Map((await readMigrations(migrationFolder)).map(({ name, checksum }) => [name, checksum]));
  for (const { name, checksum } of migrations) {
    if (!known.has(name))
      throw new Error(
        `The backup has migration ${name} of a newer release. Restore it with that release or a later one.`,
      );
    if (known.get(name) !== checksum)
      throw new Error(
        `The backup's migration ${name} differs from this release's. Restore it with the release that made it.`,
      );
  }
}

async function restoreInto(
  draft: string,
  backup: BackupReader,
  migrationFolder: string,
  signal?: AbortSignal,
): Promise<string[]> {
  const { migrations, secrets } = backup.manifest;
  for (const [name, text] of Object.entries(secrets)) await writePrivateFile(path.join(draft, name), text);
  const postgres = await startPostgres({ dataFolder: draft });
  try {
    signal?.throwIfAborted();
    await migrate(
      postgres.url,
      migrationFolder,
      migrations.map(({ name }) => name),
    );
    return await withDatabase(postgres.url, (client) => loadRows(client, backup), signal);
  } finally {
    await postgres.stop();
  }
}

/** Makes a data folder with the schema that the backup's release had. The next start applies any later migrations. */
export async function restoreDataFolder(options: RestoreOptions, migrationFolder: string): Promise<RestoreSummary> {
  const { file, signal } = options;
  const dataFolder = path.resolve(options.dataFolder);
  await checkFolderIsEmpty(dataFolder);
  return withBackup(
    file,
    async (backup) => {
      const { created, secrets } = backup.manifest;
      await checkMigrations(backup.manifest, migrationFolder);
      const tablesLeftOut = await fillDataFolder(dataFolder, async (draft) => {
        const leftOut = await restoreInto(draft, backup, migrationFolder, signal);
        signal?.throwIfAborted();
        return leftOut;
      });
      return { created, secrets: Object.keys(secrets), tablesLeftOut };
    },
    signal,
  );
}
