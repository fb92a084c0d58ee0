import path from 'node:path';
import {
  type ConnectionOptions,
  importCaseWorkbook,
  importFile,
  importLookup,
  openWorkbook,
  printFileWarnings,
  readLookups,
  saveExchange,
  saveLookup,
  withClient,
} from '@wagewright/cli-common';
import { dateOrders, decimalMarks, limits } from '@wagewright/contracts';
import { filesMatching, readRegulationWorkbook, resolvePath, type Spelling } from '@wagewright/files/node';
import { ConsoleArguments } from '../console-arguments';
import type { ConsoleCommand } from '../console-command';

const SPELLING_TOGGLES = ['DecimalMark', 'DateOrder', 'Encoding'];

function readSpelling(given: ConsoleArguments): Spelling {
  return {
    decimalMark: given.word('DecimalMark', decimalMarks),
    dateOrder: given.word('DateOrder', dateOrders),
    encoding: given.optionalText('Encoding'),
  };
}

function uploadsRegulation(given: ConsoleArguments): boolean {
  return given.has('backend') || given.has('all');
}

async function regulationExcelImport(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const name = given.path('SourceFileName');
  const spelling = readSpelling(given);
  const file = await readRegulationWorkbook(name, await openWorkbook(name, spelling), spelling);
  if (!given.has('backend'))
    await saveExchange(
      given.optionalPath('TargetFileName') ?? resolvePath(`${path.parse(name).name}.json`),
      file.source.document.content,
    );
  if (uploadsRegulation(given)) await withClient(connection, (client) => importFile(client, file, {}));
  else printFileWarnings(file.warnings);
}

async function caseChangeExcelImport(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const name = given.path('FileName');
  const choices = { ...readSpelling(given), tenant: given.optionalText('Tenant'), bulk: given.has('bulk') };
  const workbook = await openWorkbook(name, choices);
  await withClient(connection, (client) => importCaseWorkbook(client, name, workbook, choices));
}

async function lookupTextImport(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const target = {
    tenant: given.text('Tenant'),
    regulation: given.text('Regulation'),
    add: !given.has('bulk'),
    slice: given.count('SliceSize', limits.listLength, 0),
  };
  const read = await readLookups(
    filesMatching(given.text('SourceFileName')),
    given.path('MappingFileName'),
    readSpelling(given),
  );
  if (given.has('file') || given.has('all'))
    for (const lookup of read) await saveLookup(lookup, target, given.optionalPath('TargetFolder') ?? '');
  if (given.has('file')) return;
  await withClient(connection, async (client) => {
    for (const lookup of read) await importLookup(client, lookup, target, {});
  });
}

export const sheetCommands: readonly ConsoleCommand[] = [
  {
    name: 'RegulationExcelImport',
    description: 'read a regulation workbook into a file or the platform, like convert and import',
    parameters: ['SourceFileName', 'TargetFileName?'],
    synonyms: { upload: 'backend', FileName: 'SourceFileName' },
    choices: [['file', 'backend', 'all']],
    toggles: SPELLING_TOGGLES,
    needsPlatform: uploadsRegulation,
    run: regulationExcelImport,
  },
  {
    name: 'CaseChangeExcelImport',
    description: 'import the case changes of a workbook, like import',
    parameters: ['FileName', 'Tenant?'],
    choices: [['single', 'bulk']],
    toggles: SPELLING_TOGGLES,
    run: caseChangeExcelImport,
  },
  {
    name: 'LookupTextImport',
    description: 'import a lookup from tab-separated or fixed-width text, like import-lookup',
    parameters: ['Tenant', 'Regulation', 'SourceFileName', 'MappingFileName', 'TargetFolder?', 'SliceSize?'],
    synonyms: { upload: 'backend' },
    choices: [
      ['single', 'bulk'],
      ['backend', 'file', 'all'],
    ],
    toggles: SPELLING_TOGGLES,
    needsPlatform: (given) => !given.has('file'),
    run: lookupTextImport,
  },
];
