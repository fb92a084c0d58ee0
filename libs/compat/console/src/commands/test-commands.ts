import { existsSync } from 'node:fs';
import {
  type ConnectionOptions,
  formatCount,
  hasFailed,
  print,
  printTested,
  printTotals,
  runTimed,
  saveExchange,
  withClient,
} from '@wagewright/cli-common';
import { exchangeSchema } from '@wagewright/contracts';
import { copyOfJson, formatOfFile, pruned } from '@wagewright/files';
import { filesMatching } from '@wagewright/files/node';
import type { Check, Precision, TestedFile, TestKind } from '@wagewright/payroll-tests';
import { ConsoleArguments, ConsoleError, type ConsoleSyntax, exitCodes } from '../console-arguments';
import type { ConsoleCommand } from '../console-command';

const PLACES = [2, 1, 3, 4, 5, 6];
const PRECISIONS = new Map<string, Precision>([
  ...PLACES.map((places) => [`testPrecision${places}`, places] as const),
  ['testPrecisionOff', 0],
  ['testPrecisionExact', 'exact'],
]);
const COMPARING = [['showfailed', 'showall'], [...PRECISIONS.keys()]];
const IMPORTING = [
  ['bulk', 'single'],
  ['runtests', 'skiptests'],
  ['cleantest', 'keepfailedtest', 'keeptest'],
];

function buildCheck(given: ConsoleArguments, kind: TestKind, file: string): Check {
  return {
    name: file,
    file,
    kind,
    setupFiles: [],
    precision: PRECISIONS.get(given.oneOf([...PRECISIONS.keys()]) ?? '') ?? 2,
    owner: given.optionalText('Owner'),
    // Whoever skips the tests wants the data.
    keep:
      given.has('keepfailedtest') && !given.has('skiptests')
        ? 'ifFailed'
        : given.has('keeptest') || given.has('skiptests'),
    replace: true,
    isSingle: given.has('single'),
    onlyImports: given.has('skiptests'),
    usesOriginals: given.has('updateemployee'),
  };
}

async function saveActualResults(target: string, tested: readonly TestedFile[]): Promise<void> {
  const byTenant = Map.groupBy(
    tested.flatMap(({ outcome }) => outcome.actual ?? []),
    ({ tenantIdentifier }) => tenantIdentifier,
  );
  const content = Array.from(byTenant, ([identifier, actual]) => ({
    identifier,
    updateMode: 'NoUpdate',
    payrollResults: actual.map(({ results }) => results),
  }));
  if (content.length > 0) await saveExchange(target, pruned(exchangeSchema, copyOfJson({ tenants: content })));
}

async function runTests(kind: TestKind, given: ConsoleArguments, connection: ConnectionOptions): Promise<void> {
  const owner = given.optionalText('Owner') ?? '';
  if (formatOfFile(owner) && existsSync(owner))
    throw new ConsoleError(
      exitCodes.invalidOptions,
      `"${owner}" is a file, where the owner belongs. A mask such as *.json needs quotes`,
    );
  const files = filesMatching(given.text('FileMask'));
  const tested: TestedFile[] = [];
  await withClient(connection, async (client) => {
    for (const name of files) {
      const file = await runTimed(client, buildCheck(given, kind, name));
      if (given.has('skiptests') && !hasFailed(file)) print(`Imported ${name}, and compared nothing`);
      else printTested(file, { showsNotes: !given.has('compact'), showsPasses: given.has('showall') });
      tested.push(file);
      if (hasFailed(file)) break;
    }
  });
  const output = given.optionalPath('ActualOutputFile');
  if (output !== undefined) await saveActualResults(output, tested);
  const failed = tested.find(hasFailed);
  if (!given.has('skiptests')) printTotals(tested.length - (failed ? 1 : 0), failed ? 1 : 0);
  if (!failed) return;
  const rest =
    files.length > tested.length ? `, so ${formatCount(files.length - tested.length, 'further file')} did not run` : '';
  throw new ConsoleError(
    failed.outcome.isUnreadable ? exitCodes.invalidInput : exitCodes.failedTest,
    `${failed.name} has failed${rest}`,
  );
}

function testCommand(
  name: string,
  kind: TestKind,
  description: string,
  syntax: Partial<ConsoleSyntax>,
): ConsoleCommand {
  return {
    name,
    description: `${description}, like test`,
    parameters: ['FileMask'],
    synonyms: { FileName: 'FileMask' },
    choices: COMPARING,
    ...syntax,
    run: (given, connection) => runTests(kind, given, connection),
  };
}

const WITH_OUTPUT = ['FileMask', 'Owner?', 'ActualOutputFile?'];

export const testCommands: readonly ConsoleCommand[] = [
  testCommand('PayrunTest', 'payrun', "delete the file's tenants, then run payrun tests", {
    parameters: ['FileMask', 'Owner?'],
    choices: [...IMPORTING, ...COMPARING],
  }),
  testCommand('PayrunEmployeeTest', 'employee', 'run payrun tests on copies of employees', {
    parameters: WITH_OUTPUT,
    choices: [...IMPORTING, ['insertemployee', 'updateemployee'], ...COMPARING],
  }),
  testCommand('PayrunEmployeePreviewTest', 'preview', 'run payrun tests as previews', { parameters: WITH_OUTPUT }),
  testCommand('CaseTest', 'case', 'run case tests', {}),
  testCommand('ReportTest', 'report', 'run report tests', {}),
];
