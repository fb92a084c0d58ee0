import {
  type ConvertChoices,
  convertFiles,
  convertibleKinds,
  mergeFiles,
  reportWritten,
  writeEditorSchemas,
} from '@wagewright/cli-common';
import { type Command, Option } from 'commander';
import { withSpellingOptions } from './spelling-options';

export function addConvert(program: Command): void {
  withSpellingOptions(
    program.command('convert').description('turn JSON into YAML, and YAML, zip or a workbook into JSON'),
  )
    .argument('<file...>', 'by name or mask; the files that they name are read in')
    .option('--out <file>', '.json, .yaml or .zip; by default beside the source; - is standard output')
    .option('--recursive', 'also look in the folders below')
    .addOption(
      new Option('--kind <kind>', 'by default case-test for .ct files, report-test for .rt').choices(convertibleKinds),
    )
    .option('--tenant <identifier>', "in place of a workbook's own")
    .option('--force', 'replace files that exist')
    .option('--json', 'print a line of JSON for each file')
    .action((masks: string[], options: ConvertChoices) => convertFiles(masks, options));
}

export function addMerge(program: Command): void {
  withSpellingOptions(program.command('merge').description('make one exchange file of several'))
    .argument('<file...>', 'by name or mask, in the order of their import')
    .requiredOption('--out <file>', '.json, .yaml or .zip; - is standard output')
    .option('--recursive', 'also look in the folders below')
    .option('--json', 'print JSON')
    .action((masks: string[], options: ConvertChoices & { out: string }) => mergeFiles(masks, options.out, options));
}

export function addSchemas(program: Command): void {
  program
    .command('schemas')
    .description('write the JSON Schemas with which editors complete and check files')
    .argument('[folder]', 'where to', 'schemas')
    .option('--json', 'print a line of JSON for each file')
    .action(async (folder: string, { json }: { json?: boolean }) => {
      for (const file of await writeEditorSchemas(folder)) reportWritten(file, json);
    });
}
