import {
  type ConnectionOptions,
  convertFiles,
  findNamed,
  importFile,
  installPackage,
  mergeFiles,
  printFileWarnings,
  printNotice,
  readPackages,
  renamedFile,
  saveExport,
  withClient,
} from '@wagewright/cli-common';
import {
  type ExportKind,
  exportKinds,
  fields,
  findUnknownProperties,
  matchLetterCase,
  type Path,
  readWith,
  tenants,
} from '@wagewright/contracts';
import { FileError } from '@wagewright/files';
import { filesMatching, readDataFile, readExchangeFile } from '@wagewright/files/node';
import { caseTypes } from '@wagewright/values';
import { z } from 'zod';
import { ConsoleArguments, ConsoleError, exitCodes } from '../console-arguments';
import type { ConsoleCommand } from '../console-command';

const { defaulted, flag, list, object, required, text } = fields;
const [yes, no] = [defaulted(flag, true), defaulted(flag, false)];

const importOptionsSchema = object({
  TargetLoad: yes,
  LookupValidation: yes,
  CaseDocumentLoad: yes,
  ReportTemplateLoad: yes,
  ReportSchemaLoad: yes,
});

const exportOptionsSchema = object({
  ...(Object.fromEntries(exportKinds.map((kind) => [kind, list(required(text))])) as Record<
    ExportKind,
    z.ZodType<string[]>
  >),
  ExportWebhookMessages: no,
  ExportGlobalCaseValues: no,
  ExportNationalCaseValues: no,
  ExportCompanyCaseValues: no,
  ExportEmployeeCaseValues: no,
  ExportPayrollResults: no,
});

async function readOptions<Options>(schema: z.ZodType<Options>, given: ConsoleArguments): Promise<Options> {
  const name = given.optionalPath('OptionsFileName');
  if (name === undefined) return readWith(schema, {});
  try {
    const file = await readDataFile(name);
    const { content } = file.document;
    matchLetterCase(schema, content);
    printFileWarnings(
      findUnknownProperties(schema, content).map((unknown) =>
        file.describe({ path: unknown.path, message: 'This unknown option is ignored' }),
      ),
    );
    return await file.checking(() => readWith(schema, content));
  } catch (error) {
    throw error instanceof FileError ? new ConsoleError(exitCodes.invalidOptions, error.message) : error;
  }
}

async function payrollImport(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const options = await readOptions(importOptionsSchema, given);
  const skips = (place: Path): boolean => {
    if (place.includes('documents')) return !options.CaseDocumentLoad;
    return (
      place.includes('templates') &&
      !(place.at(-1) === 'schemaFile' ? options.ReportSchemaLoad : options.ReportTemplateLoad)
    );
  };
  const files = await Array.fromAsync(filesMatching(given.text('SourceFileName')), async (name) =>
    renamedFile(await readExchangeFile(name, skips), given.optionalText('Namespace')),
  );
  await withClient(connection, async (client) => {
    for (const file of files) await importFile(client, file, { bulk: given.has('bulk') });
  });
}

async function payrollExport(given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const options = await readOptions(exportOptionsSchema, given);
  const scope = {
    only: Object.fromEntries(exportKinds.map((kind) => [kind, options[kind]])),
    withoutValues: caseTypes.filter((caseType) => !options[`Export${caseType}CaseValues`]),
    webhookMessages: options.ExportWebhookMessages,
    results: options.ExportPayrollResults,
  };
  await withClient(connection, async (client) => {
    const tenant = await findNamed(client, tenants, {}, given.text('Tenant'));
    await saveExport(client, tenant, scope, {
      out: given.optionalPath('TargetFileName'),
      rename: given.optionalText('Namespace'),
    });
  });
  if (scope.withoutValues.length === caseTypes.length)
    printNotice(
      'Notice: The file has no case values. An options file with ExportEmployeeCaseValues and its like adds them, as "wagewright export" does.',
    );
}

const KINDS = { exchange: 'exchange', casetest: 'case-test', reporttest: 'report-test' } as const;

export const exchangeCommands: readonly ConsoleCommand[] = [
  {
    name: 'PayrollImport',
    description: 'import exchange files, like import',
    parameters: ['SourceFileName', 'OptionsFileName?', 'Namespace?'],
    synonyms: { FileName: 'SourceFileName', FileMask: 'SourceFileName' },
    choices: [['single', 'bulk']],
    run: payrollImport,
  },
  {
    name: 'PayrollExport',
    description: 'write a tenant as an exchange file, like export',
    parameters: ['Tenant', 'TargetFileName?', 'OptionsFileName?', 'Namespace?'],
    synonyms: { FileName: 'TargetFileName' },
    run: payrollExport,
  },
  {
    name: 'PayrollConvert',
    description: 'turn JSON into YAML and back, like convert',
    parameters: ['FileName'],
    choices: [
      ['top', 'recursive'],
      ['auto', ...Object.keys(KINDS)],
    ],
    needsPlatform: () => false,
    run(given) {
      const kind = given.oneOf(['exchange', 'casetest', 'reporttest']);
      return convertFiles([given.text('FileName')], {
        kind: kind && KINDS[kind],
        recursive: given.has('recursive'),
        force: true,
      });
    },
  },
  {
    name: 'PayrollMerge',
    description: 'make one exchange file of several, like merge',
    parameters: ['SourceFilesMask', 'TargetFileName'],
    choices: [['top', 'recursive']],
    needsPlatform: () => false,
    run: (given) =>
      mergeFiles([given.text('SourceFilesMask')], given.path('TargetFileName'), { recursive: given.has('recursive') }),
  },
  {
    name: 'InstallRegulationPackage',
    description: 'import a regulation package, like install',
    parameters: ['PackageFile', 'Tenant'],
    choices: [
      ['new', 'overwrite'],
      ['execute', 'dryrun'],
    ],
    async run(given, connection) {
      const packages = await readPackages(given.text('PackageFile'));
      const choices = { tenant: given.text('Tenant'), overwrite: given.has('overwrite'), dryRun: given.has('dryrun') };
      await withClient(connection, async (client) => {
        for (const regulationPackage of packages) await installPackage(client, regulationPackage, choices);
      });
    },
  },
];
