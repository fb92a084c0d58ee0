import { existsSync } from 'node:fs';
import path from 'node:path';
import { checkApi } from '@wagewright/api-check';
import { Client } from '@wagewright/client';
import {
  type Check,
  kindOfFile,
  type Precision,
  readChecks,
  runTest,
  testFilesIn,
  type TestKind,
  testKinds,
} from '@wagewright/payroll-tests';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { countOf, print } from '../output/terminal';
import { type ConnectionOptions, withConnectionOptions, withTestClient } from '../platform/connection';
import { collect } from './arguments';

const API_CHECK = 'api';

interface RunOptions extends ConnectionOptions {
  readonly cluster?: boolean;
  readonly verbose?: boolean;
}

interface TestOptions extends RunOptions {
  readonly setup?: string[];
  readonly kind?: TestKind;
  readonly precision: Precision;
  readonly keep?: boolean;
  readonly replace?: boolean;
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
  checks: readonly Check[],
  options: RunOptions,
  apiDescription: string | null = null,
): Promise<void> {
  let passed = 0;
  let failed = 0;
  await withTestClient(options, async (client) => {
    for (const check of checks) {
      const { comparedCount, failures, notes } = await runTest(client, check);
      print(failures.length > 0 ? `FAIL  ${check.name}` : `PASS  ${check.name} (${countOf(comparedCount, 'result')})`);
      for (const failure of failures) print(`      ${failure}`);
      for (const note of options.verbose ? notes : []) print(`      Note: ${note}`);
      if (failures.length > 0) failed += 1;
      else passed += 1;
    }
    // Last, since it ends by stopping a platform that is the command's own.
    if (apiDescription !== null && !(await passesApiCheck(client, apiDescription, !options.url))) failed += 1;
  });
  print(`${passed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}

export function addTest(program: Command): void {
  testCommand(program, 'test', 'run test files, on an empty platform unless --url names one')
    .argument('<file...>', 'payrun, employee, case and report tests, or a folder of simple cases')
    .option('--setup <file>', 'import this before each test; may be repeated', collect)
    .addOption(
      new Option('--kind <kind>', 'employee for .et files, case for .ct, report for .rt, else payrun').choices(
        testKinds,
      ),
    )
    .option('--precision <places>', '0 to 6; off passes up to 0.5, and exact nothing', precisionArgument, 2)
    .option('--keep', "with --url: leave the test's data there")
    .option('--replace', "with --url: delete a tenant that has the name of a payrun test's")
    .action(async (names: string[], options: TestOptions) => {
      const files = (await Promise.all(names.map(testFilesIn))).flat();
      const { setup: setupFiles = [], precision, replace } = options;
      const keep = options.keep && Boolean(options.url);
      const checks = files.map((file) => ({
        name: file,
        file,
        kind: options.kind ?? kindOfFile(file),
        setupFiles,
        precision,
        keep,
        replace,
      }));
      return runChecks(checks, { ...options, verbose: true });
    });
}

export function addConformance(program: Command): void {
  testCommand(program, 'conformance', 'run the checks that a suites.json lists, and check the API')
    .argument('<folder>', 'holds suites.json, suites/ and perhaps formats/openapi.json')
    .argument('[name...]', `only these checks; ${API_CHECK} is that of the API`)
    .option('--kind <kind>', 'only checks of this kind; may be repeated', collect)
    .option('--verbose', 'also show unknown properties, and amounts that pass only by a loose precision')
    .action(async (folder: string, names: string[], options: RunOptions & { kind?: string[] }) => {
      const all = await readChecks(folder);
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
      await runChecks(chosen, options, checksApi ? description : null);
    });
}
