import path from 'node:path';
import {
  type ConnectionOptions,
  formatCount,
  importCaseWorkbook,
  importEmployeeSheetFile,
  importFile,
  isSheetFile,
  openWorkbook,
  print,
  printJson,
  readEmployeeSheetFile,
  renamedFile,
  type SheetOptions,
  withClient,
  withConnectionOptions,
} from '@wagewright/cli-common';
import { Client, importExchange } from '@wagewright/client';
import {
  exchangeOfSimpleCases,
  FileError,
  findSimpleFiles,
  locateInSimpleCases,
  readSimpleCases,
  type SimpleCases,
} from '@wagewright/files';
import {
  detectWorkbookKind,
  disk,
  expandMasks,
  readExchangeFile,
  readRegulationWorkbook,
} from '@wagewright/files/node';
import { Instant } from '@wagewright/values';
import type { Command } from 'commander';
import { collect, dateArgument } from './arguments';
import { withSpellingOptions } from './spelling-options';

interface ImportOptions extends ConnectionOptions, SheetOptions {
  readonly rename?: string;
}

type Import = (client: Client) => Promise<void>;

const SHEET_OPTIONS = ['payroll', 'user', 'sheet', 'start', 'created', 'reason', 'column', 'ignoreColumn'] as const;

/** Passed over in silence, an option such as --tenant would send data to another place than was asked for. */
function refuseOptions(name: string, options: ImportOptions, unfit: readonly (keyof ImportOptions)[]): void {
  const option = unfit.find((candidate) => options[candidate] !== undefined);
  if (option)
    throw new FileError(
      `${name}: This kind of file does not take --${option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`,
    );
}

/** The folder gives the tenant its name. */
async function importSimpleCases(
  client: Client,
  folder: string,
  simple: SimpleCases,
  { json }: ImportOptions,
): Promise<void> {
  const identifier = path.basename(path.resolve(folder));
  const exchange = exchangeOfSimpleCases(simple, identifier, Instant.fromUnixMilliseconds(Date.now()).startOfDay());
  const report = await importExchange(client, exchange, false).catch(locateInSimpleCases(simple));
  if (json) printJson({ file: folder, ...report, jobs: [] });
  else print(`Imported ${formatCount(simple.cases.length, 'case')} into the tenant ${identifier}`);
}

async function readSheetImport(name: string, options: ImportOptions): Promise<Import> {
  const workbook = await openWorkbook(name, options);
  const kind = detectWorkbookKind(workbook);
  refuseOptions(name, options, kind === 'employees' ? ['rename'] : ['rename', ...SHEET_OPTIONS]);
  if (kind === 'cases') return (client) => importCaseWorkbook(client, name, workbook, options);
  if (kind === 'regulation') {
    const file = await readRegulationWorkbook(name, workbook, options);
    return (client) => importFile(client, file, options);
  }
  const content = await readEmployeeSheetFile(name);
  return (client) => importEmployeeSheetFile(client, name, content, options);
}

/** Reads now and imports later, so that a bad file is found before anything is stored. */
async function readImport(name: string, options: ImportOptions): Promise<Import> {
  if (isSheetFile(name)) return readSheetImport(name, options);
  refuseOptions(name, options, ['tenant', ...SHEET_OPTIONS]);
  const simpleFiles = findSimpleFiles(disk, name);
  if (simpleFiles.length > 0) {
    refuseOptions(name, options, ['rename', 'dryRun']);
    const simple = await readSimpleCases(disk, simpleFiles);
    return (client) => importSimpleCases(client, name, simple, options);
  }
  const file = await renamedFile(await readExchangeFile(name), options.rename);
  return (client) => importFile(client, file, options);
}

export function addImport(program: Command): void {
  const command = program
    .command('import')
    .description('import exchange files, workbooks and employee sheets, each whole or not at all');
  withConnectionOptions(command)
    .argument('<file...>', 'JSON, YAML, zip, Excel or CSV, by name or mask; or a folder of simple cases')
    .option('--dry-run', 'check each file against the platform, and store nothing')
    .option('--bulk', 'replace each lookup with all its values, instead of matching value by value')
    .option('--rename <identifier>', "give the file's tenant this identifier, also where names start with the old one")
    .option('--json', 'print a line of JSON for each file');
  withSpellingOptions(command.optionsGroup('For workbooks and sheets:'))
    .option('--tenant <identifier>', "in place of a workbook's own; for a sheet, needed if there is more than one")
    .optionsGroup('For a sheet with a row for each employee:')
    .option('--payroll <name>', 'needed if there is more than one')
    .option('--user <identifier>', "who enters the values; the tenant's first administrator by default")
    .option('--sheet <name>', 'needed if several sheets list employees')
    .option('--start <date>', 'of the values whose row names none', dateArgument)
    .option('--created <date>', 'from which evaluation date on the values count; by default now', dateArgument)
    .option('--reason <text>', 'of the case changes whose row names none')
    .option('--column <header=field>', 'what a column stands for; may be repeated', collect)
    .option('--ignore-column <header>', 'leave a column out; may be repeated', collect)
    .action(async (names: string[], options: ImportOptions) => {
      const reads = await Array.fromAsync(expandMasks(names), (name) => readImport(name, options));
      await withClient(options, async (client) => {
        for (const run of reads) await run(client);
      });
    });
}
