import { fileURLToPath } from 'node:url';
import {
  type ConnectionOptions,
  formatCount,
  print,
  printFileWarnings,
  withConnectionOptions,
  withTestClient,
} from '@wagewright/cli-common';
import { readVectorFiles, runVectors, type VectorFile, type VectorRun } from '@wagewright/conformance';
import { limits } from '@wagewright/contracts';
import { type Command, Option } from 'commander';

const REGULATIONS_FOLDER = fileURLToPath(new URL('../regulations', import.meta.url));

interface VectorsOptions extends ConnectionOptions {
  readonly cluster?: boolean;
  readonly keep?: boolean;
}

interface Tally {
  exact: number;
  withinPenny: number;
  failed: number;
}

function reportFile({ name, kindName, rows }: VectorFile, { outcomes }: VectorRun, tally: Tally): void {
  const failedBefore = tally.failed;
  const lines: string[] = [];
  for (const row of rows) {
    const { failures = ['The row was not run'], pennyDifferences = [] } = outcomes.get(row) ?? {};
    const place = `${row.place}: ${row.label}`;
    if (failures.length > 0) {
      tally.failed += 1;
      lines.push(...failures.map((failure) => `${place}: ${failure}`));
    } else if (pennyDifferences.length > 0) {
      tally.withinPenny += 1;
      lines.push(`Within a penny: ${place}: ${pennyDifferences.join('; ')}`);
    } else {
      tally.exact += 1;
    }
  }
  print(`${tally.failed > failedBefore ? 'FAIL' : 'PASS'}  ${name} (${kindName}, ${formatCount(rows.length, 'row')})`);
  for (const line of lines.slice(0, limits.reportedProblems)) print(`      ${line}`);
  if (lines.length > limits.reportedProblems) print(`      and ${lines.length - limits.reportedProblems} more`);
}

async function run(names: readonly string[], options: VectorsOptions): Promise<void> {
  const files = await readVectorFiles(names);
  printFileWarnings(files.flatMap(({ warnings = [] }) => warnings));
  const tally = { exact: 0, withinPenny: 0, failed: 0 };
  await withTestClient(options, async (client) => {
    // A platform of the command's own is thrown away whole.
    const keep = !options.url || options.keep === true;
    const outcome = await runVectors(client, files, { regulationsFolder: REGULATIONS_FOLDER, keep });
    for (const file of files) reportFile(file, outcome, tally);
    if (options.url && keep) print(`The jobs are in the tenant "${outcome.tenantIdentifier}".`);
  });
  const { exact, withinPenny, failed } = tally;
  if (withinPenny > 0) print(`${exact} exact, and ${withinPenny} of Scottish PAYE in 2025-26 within a penny`);
  print(`${exact + withinPenny} passed, ${failed} failed`);
  if (failed > 0) process.exitCode = 1;
}

export function addVectors(program: Command): void {
  const description =
    'run published tax figures through the UK and US regulations, on an empty platform unless --url names one';
  withConnectionOptions(program.command('vectors').description(description))
    .argument('<file...>', 'CSV files; the header tells their kind')
    .addOption(new Option('--cluster', 'run on separate processes, with NATS and Redis').conflicts('url'))
    .option('--keep', 'with --url: leave the sample tenant there, to explain its figures')
    .action(run);
}
