import {
  type ConnectionOptions,
  type ImportChoices,
  importLookup,
  type LookupTarget,
  readLookups,
  saveLookup,
  withClient,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { expandMasks, resolvePath, type Spelling } from '@wagewright/files/node';
import type { Command } from 'commander';
import { dateArgument, idArgument } from './arguments';
import { withSpellingOptions } from './spelling-options';

interface LookupOptions extends ConnectionOptions, LookupTarget, ImportChoices, Spelling {
  readonly map: string;
  readonly out?: string;
}

export function addImportLookup(program: Command): void {
  const command = program
    .command('import-lookup')
    .description("replace a lookup's values by the lines of a tab-separated or fixed-width file");
  withSpellingOptions(withConnectionOptions(command))
    .argument('<file...>', 'by name or mask')
    .requiredOption('--map <file>', 'says where key, range value and values stand in a line')
    .requiredOption('--tenant <identifier>', 'whose regulation it is')
    .requiredOption('--regulation <name>', 'which gets the lookup')
    .option('--valid-from <date>', "of the regulation's version; by default the latest", dateArgument)
    .option('--add', 'keep the values that the file does not list')
    .option('--slice <count>', 'so many values in each request or file', idArgument)
    .option('--out <folder>', 'write exchange files there, and import nothing')
    .option('--dry-run', 'check the file against the platform, and store nothing')
    .option('--json', 'print a line of JSON for each lookup or file')
    .action(async (names: string[], options: LookupOptions) => {
      const read = await readLookups(expandMasks(names), resolvePath(options.map), options);
      if (options.out !== undefined) {
        for (const lookup of read) await saveLookup(lookup, options, options.out, options.json);
        return;
      }
      await withClient(options, async (client) => {
        for (const lookup of read) await importLookup(client, lookup, options, options);
      });
    });
}
