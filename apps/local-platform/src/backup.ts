// This is a program of its own, so that a backup does not load the services.
import { backUpDataFolder, restoreDataFolder } from '@wagewright/backup';
import type { BackupProgram } from '@wagewright/contracts';
import { migrationFolderOf } from '@wagewright/database';

export const backUp: BackupProgram['backUp'] = backUpDataFolder;

export const restore: BackupProgram['restore'] = (options) =>
  restoreDataFolder(options, migrationFolderOf(import.meta.dirname));
