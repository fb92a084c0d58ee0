import {
  type ConnectionOptions,
  type InstallChoices,
  installPackage,
  printFileWarnings,
  readPackages,
  reportWritten,
  safeFileName,
  saveFile,
  withClient,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { MANIFEST_NAME, packRegulation } from '@wagewright/files/node';
import type { Command } from 'commander';

export function addPack(program: Command): void {
  program
    .command('pack')
    .description('make a regulation package')
    .argument('[folder]', `holds ${MANIFEST_NAME}`, '.')
    .option('--out <file>', 'by default named after the package and its version')
    .option('--json', 'print JSON')
    .action(async (folder: string, { out, json }: { out?: string; json?: boolean }) => {
      const { manifest, file, bytes } = await packRegulation(folder);
      printFileWarnings(file.warnings);
      const target = out ?? safeFileName([manifest.packageId, manifest.version, 'zip'].filter(Boolean).join('.'));
      await saveFile(target, bytes);
      reportWritten(target, json);
    });
}

export function addInstall(program: Command): void {
  withConnectionOptions(program.command('install').description('import a regulation package, whole or not at all'))
    .argument('<package...>', '.nupkg or .zip, by name, mask or URL')
    .option('--tenant <identifier>', "by default the package's own")
    .option('--overwrite', 'replace the version if the tenant has it')
    .option('--dry-run', 'check the package against the platform, and store nothing')
    .option('--json', 'print a line of JSON for each package')
    .action(async (places: string[], options: ConnectionOptions & InstallChoices) => {
      const packages = (await Array.fromAsync(places, (place) => readPackages(place))).flat();
      await withClient(options, async (client) => {
        for (const regulationPackage of packages) await installPackage(client, regulationPackage, options);
      });
    });
}
