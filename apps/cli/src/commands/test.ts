import {
  type Check,
  kindOfFile,
  type Precision,
  readChecks,
  runTest,
  type TestKind,
  testKinds,
} from '@wagewright/payroll-tests';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { countOf, print } from '../output/terminal';
import { type ConnectionOptions, withConnectionOptions, withTestClient } from '../platform/connection';
import { collect } from './arguments';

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

async function runChecks(checks: readonly Check[], options: RunOptions): Promise<void> {
  let failed = 0;
  await withTestClient(options, async (client) => {
    for (const check of checks) {
      const { comparedCount, failures, notes } = await runTest(client, check);
      print(failures.length > 0 ? `FAIL  ${check.name}` : `PASS  ${check.name} (${countOf(comparedCount, 'result')})`);
      for (const failure of failures) print(`      ${failure}`);
      for (const note of options.verbose ? notes : []) print(`      Note: ${note}`);
      if (failures.length > 0) failed += 1;
    }
  });
  print(`${checks.length - failed} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}

export function addTest(program: Command): void {
  testCommand(program, 'test', 'run test files, on an empty platform unless --url names one')
    .argument('<file...>', 'exchange files with expected results')
    .option('--setup <file>', 'import this before each test; may be repeated', collect)
    .addOption(new Option('--kind <kind>', 'employee for .et files, else payrun').choices(testKinds))
    .option('--precision <places>', '0 to 6; off passes up to 0.5, and exact nothing', precisionArgument, 2)
    .option('--keep', "with --url: leave the test's data there")
    .option('--replace', "with --url: delete a tenant that has the name of a payrun test's")
    .action((files: string[], options: TestOptions) => {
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
  testCommand(program, 'conformance', 'run the checks that a suites.json lists')
    .argument('<folder>', 'holds suites.json and suites/')
    .argument('[name...]', 'only these checks')
    .option('--kind <kind>', 'only checks of this kind; may be repeated', collect)
    .option('--verbose', 'also show unknown properties, and amounts that pass only by a loose precision')
    .action(async (folder: string, names: string[], options: RunOptions & { kind?: string[] }) => {
      const all = await readChecks(folder);
      const unknown = names.filter((name) => !all.some((check) => check.name === name));
      if (unknown.length > 0)
        throw new Error(
          `There is no check ${unknown.join(', ')}. Choose from: ${all.map(({ name }) => name).join(', ')}`,
        );
      const chosen = all.filter(
        ({ name, kind }) => (names.length === 0 || names.includes(name)) && (options.kind?.includes(kind) ?? true),
      );
      if (chosen.length === 0) throw new Error('No check fits these names and kinds.');
      await runChecks(chosen, options);
    });
}
