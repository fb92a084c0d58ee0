import { stat } from 'node:fs/promises';
import path from 'node:path';
import {
  type ConnectionOptions,
  errorMessage,
  Interruption,
  print,
  printNotice,
  runningUrl,
  withConnectionOptions,
  withInterruption,
} from '@wagewright/cli-common';
import { type BackupProgram, dataFolderFiles } from '@wagewright/contracts';
import type { Command } from 'commander';

/** A variable takes the place of the data folder's file. */
const SECRET_VARIABLES = {
  WAGEWRIGHT_API_KEY: dataFolderFiles.apiKey,
  WAGEWRIGHT_PREMIUM_SECRET: dataFolderFiles.premiumSecret,
};

interface BackupCommandOptions extends ConnectionOptions {
  readonly out?: string;
  readonly force?: boolean;
}

/** An address in the shell is meant for other commands if the command line names the folder. */
async function refuseOtherPlatform(command: Command, { url, data }: ConnectionOptions): Promise<void> {
  if (!url || (await runningUrl(data)) === url.replace(/\/+$/, '')) return;
  const isFromShell = command.getOptionValueSource('url') === 'env';
  const fact = `"wagewright ${command.name()}" works on a data folder of this machine, and not on the platform that ${isFromShell ? 'WAGEWRIGHT_URL' : '--url'} names.`;
  if (isFromShell && command.getOptionValueSource('data') === 'cli') return printNotice(fact);
  throw new Error(
    `${fact} A cluster's Postgres is backed up and restored with its own tools, such as pg_dump. ` +
      `For an embedded platform, name its folder with --data${isFromShell ? '' : ', and leave out --url'}.`,
  );
}

async function withBackupProgram<Result>(
  failure: string,
  work: (program: BackupProgram, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  try {
    return await withInterruption(async (signal) =>
      work((await import(new URL('backup.js', import.meta.url).href)) as BackupProgram, signal),
    );
  } catch (error) {
    if (!(error instanceof Interruption)) throw new Error(`${failure} ${errorMessage(error)}`, { cause: error });
    printNotice(failure);
    throw error;
  }
}

/** In a folder, the file is named by the time in UTC, as in `wagewright-2026-03-25-173000.backup`. */
async function chooseFile(target = '.'): Promise<string> {
  if (target === '-' || target === '') throw new Error('Name a file or a folder for the backup.');
  const isFolder = /[\\/]$/.test(target) || (await stat(target).catch(() => null))?.isDirectory();
  const time = new Date().toISOString().slice(0, 19).replace('T', '-').replaceAll(':', '');
  return isFolder ? path.join(target, `wagewright-${time}.backup`) : target;
}

function formatSize(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

function warnOfMissingSecrets(secrets: readonly string[]): void {
  for (const [variable, file] of Object.entries(SECRET_VARIABLES)) {
    if (!secrets.includes(file))
      printNotice(
        `Warning: The backup has no ${file}, since its data folder had none. If ${variable} set it, a restored platform needs the same value.`,
      );
  }
}

async function backUp(named: string | undefined, options: BackupCommandOptions, command: Command): Promise<void> {
  if (named !== undefined && options.out !== undefined)
    throw new Error(`Name the backup once: it is either ${named} or ${options.out}.`);
  await refuseOtherPlatform(command, options);
  const file = await chooseFile(named ?? options.out);
  const { bytes, secrets } = await withBackupProgram('No backup was written.', (program, signal) =>
    program.backUp({ dataFolder: options.data, file, mayReplace: options.force ?? false, signal }),
  );
  print(`Wrote ${file} (${formatSize(bytes)}), a backup of ${options.data}.`);
  print('It holds pay and keys and is not encrypted, so keep it safe, and away from this disk.');
  warnOfMissingSecrets(secrets);
}

async function restore(file: string, options: ConnectionOptions, command: Command): Promise<void> {
  await refuseOtherPlatform(command, options);
  const { data } = options;
  const { created, secrets, tablesLeftOut } = await withBackupProgram(
    `${file} was not restored into ${data}.`,
    (program, signal) => program.restore({ dataFolder: data, file, signal }),
  );
  print(`Restored the backup of ${created.slice(0, 19).replace('T', ' ')} UTC into ${data}.`);
  print(`Start the platform with: wagewright serve --data ${/^[\w./-]+$/.test(data) ? data : `"${data}"`}`);
  print('Bank files made after the backup are unknown to the restored platform, so check them before you pay anyone.');
  for (const name of tablesLeftOut) printNotice(`Warning: The table ${name} is not Wagewright's, and was left out.`);
  warnOfMissingSecrets(secrets);
}

export function addBackup(program: Command): void {
  withConnectionOptions(program.command('backup'))
    .description('write the data folder into one file, while its platform runs or not')
    .argument('[file]', 'the same as --out')
    .option('--out <file>', 'the file to write, or a folder for it; by default a name with the date and time')
    .option('--force', 'replace an earlier backup of that name')
    .action(backUp);
  withConnectionOptions(program.command('restore'))
    .description('make a new data folder from a backup')
    .argument('<file>', 'a file that "wagewright backup" has written')
    .action(restore);
}
