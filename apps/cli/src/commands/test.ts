import { existsSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import {
  type ConnectionOptions,
  hasFailed,
  print,
  printJson,
  printNotice,
  printTested,
  printTotals,
  runTimed,
  testedAsJson,
  withConnectionOptions,
  withTestClient,
} from '@wagewright/cli-common';
import { Client } from '@wagewright/client';
import { checkApi } from '@wagewright/conformance';
import { FileError } from '@wagewright/files';
import { disk, expandMasks } from '@wagewright/files/node';
import {
  type Check,
  formatJunitReport,
  kindOfFile,
  type Precision,
  readChecks,
  type TestedFile,
  type TestKind,
  testKinds,
} from '@wagewright/payroll-tests';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { findTestFiles } from '../testing/find-test-files';
import { PROJECT_FILE, readProjectFile } from '../testing/project-file';
import { onEachChange } from '../testing/watch-files';
import { collect } from './arguments';

const API_CHECK = 'api';

interface RunOptions extends ConnectionOptions {
  readonly cluster?: boolean;
  readonly verbose?: boolean;
  readonly showAll?: boolean;
  readonly json?: boolean;
  readonly junit?: string;
}

interface TestOptions extends RunOptions {
  readonly setup?: string[];
  readonly kind?: TestKind;
  readonly precision: Precision;
  readonly keep?: boolean;
  readonly replace?: boolean;
  readonly watch?: boolean;
}

function precisionArgument(text: string): Precision {
  if (text === 'exact') return text;
  if (text === 'off' || /^[0-6]$/.test(text)) return text === 'off' ? 0 : Number(text);
  throw new InvalidArgumentError('Give 0 to 6, off or exact.');
}

function testCommand(program: Command, name: string, description: string): Command {
  return withConnectionOptions(program.command(name).description(description)).addOption(
    new Option('--cluster', 'test on separate processes, with NATS and Redis').conflicts('url'),
  );
}

/** The API's check is reported on lines of its own, and counts only if it fails. */
async function passesApiCheck(client: Client, description: string, mayStop: boolean): Promise<boolean> {
  const { calledCount, totalCount, failures, notes } = await checkApi(client, description, mayStop);
  print(
    `${failures.length > 0 ? 'FAIL' : 'PASS'}  The API against its public description (${calledCount} of ${totalCount} operations)`,
  );
  for (const failure of failures) print(`      ${failure}`);
  for (const note of notes) print(`      Note: ${note}`);
  return failures.length === 0;
}

async function runChecks(
  client: Client,
  checks: readonly Check[],
  options: RunOptions,
  apiDescription: string | null = null,
): Promise<void> {
  const tested: TestedFile[] = [];
  for (const check of checks) {
    const file = await runTimed(client, check);
    if (!options.json) printTested(file, { showsNotes: options.verbose, showsPasses: options.showAll });
    tested.push(file);
  }
  // Last, since it ends by stopping a platform that is the command's own.
  const hasApiFailed = apiDescription !== null && !(await passesApiCheck(client, apiDescription, !options.url));
  const failed = tested.filter(hasFailed).length;
  if (options.junit !== undefined) {
    await mkdir(path.dirname(options.junit), { recursive: true });
    await writeFile(options.junit, formatJunitReport(tested));
  }
  if (options.json) printJson(testedAsJson(tested));
  else printTotals(tested.length - failed, failed + Number(hasApiFailed));
  process.exitCode = failed > 0 || hasApiFailed ? 1 : 0;
}

async function collectChecks(names: readonly string[], options: TestOptions): Promise<Check[]> {
  const project = await readProjectFile();
  const wanted = names.length > 0 ? names : project.tests;
  if (wanted.length === 0)
    throw new Error(
      `Name the test files, or list them under "tests" in ${PROJECT_FILE}. "wagewright init" starts a project.`,
    );
  const files = (await Promise.all(expandMasks(wanted).map(findTestFiles))).flat();
  const setupFiles = expandMasks(options.setup ?? project.setup);
  const { precision, replace } = options;
  const keep = options.keep && Boolean(options.url);
  return files.map((file) => ({
    name: file,
    file,
    kind: options.kind ?? kindOfFile(file),
    setupFiles,
    precision,
    keep,
    replace,
  }));
}

function watchChecks(
  client: Client,
  first: readonly Check[],
  names: readonly string[],
  options: TestOptions,
): Promise<void> {
  const files = first.flatMap(({ file, setupFiles }) => [file, ...setupFiles]);
  return onEachChange(existsSync(PROJECT_FILE) ? [PROJECT_FILE, ...files] : files, async () => {
    try {
      await runChecks(client, await collectChecks(names, options), options);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      printNotice(error.message);
    }
    printNotice('Watching for changes. Ctrl-C ends it.\n');
  });
}

export function addTest(program: Command): void {
  testCommand(program, 'test', 'run test files, on an empty platform unless --url names one')
    .argument(
      '[file...]',
      `payrun, employee, case and report tests, by name or mask, or a folder of simple cases; by default those of ${PROJECT_FILE}`,
    )
    .option('--setup <file>', 'import this before each test; may be repeated', collect)
    .addOption(
      new Option('--kind <kind>', 'employee for .et files, case for .ct, report for .rt, else payrun').choices(
        testKinds,
      ),
    )
    .option('--precision <places>', '0 to 6; off passes up to 0.5, and exact nothing', precisionArgument, 2)
    .addOption(new Option('--watch', 'run again whenever a file in or below their folders changes').conflicts('keep'))
    .option('--junit <file>', 'also write the outcome as JUnit XML')
    .option('--show-all', 'also list the results that pass')
    .option('--json', 'print the outcome as JSON')
    .option('--keep', "with --url: leave the test's data there")
    .option('--replace', "with --url: delete a tenant that has the name of a payrun test's")
    .action(async (names: string[], given: TestOptions) => {
      const options = { ...given, verbose: true };
      const checks = await collectChecks(names, options);
      await withTestClient(options, (client) =>
        options.watch ? watchChecks(client, checks, names, options) : runChecks(client, checks, options),
      );
    });
}

export function addConformance(program: Command): void {
  testCommand(program, 'conformance', 'run the checks that a suites.json lists, and check the API')
    .argument('<folder>', 'holds suites.json, suites/ and perhaps formats/openapi.json')
    .argument('[name...]', `only these checks; ${API_CHECK} is that of the API`)
    .option('--kind <kind>', 'only checks of this kind; may be repeated', collect)
    .option('--verbose', 'also show unknown properties, and amounts that pass only by a loose precision')
    .action(async (folder: string, names: string[], options: RunOptions & { kind?: string[] }) => {
      const all = await readChecks(disk, folder);
      const unknown = names.filter((name) => name !== API_CHECK && !all.some((check) => check.name === name));
      if (unknown.length > 0)
        throw new Error(
          `There is no check ${unknown.join(', ')}. Choose from: ${all.map(({ name }) => name).join(', ')}`,
        );
      const chosen = all.filter(
        ({ name, kind }) => (names.length === 0 || names.includes(name)) && (options.kind?.includes(kind) ?? true),
      );
      const description = path.join(folder, 'formats/openapi.json');
      const checksApi = names.includes(API_CHECK) || (names.length === 0 && !options.kind && existsSync(description));
      if (chosen.length === 0 && !checksApi) throw new Error('No check fits these names and kinds.');
      await withTestClient(options, (client) => runChecks(client, chosen, options, checksApi ? description : null));
    });
}
