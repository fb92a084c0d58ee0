// npm run simulate: a random clerk works through years of small companies, and an auditor checks the documents.
import { mkdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Folder } from '@wagewright/auditor';
import type { Client } from '@wagewright/client';
import { errorMessage, formatCount, Interruption, reportFailure, withTestClient } from '@wagewright/cli-common';
import { integerOption } from '@wagewright/workload';
import { Command, Option } from 'commander';
import { importRegulations } from './clerk/company-setup';
import type { Plan } from './plan/plan';
import { formatPlan, readPlan } from './plan/plan-file';
import { randomPlan } from './plan/random-plan';
import { type Failure, playYear } from './play-year';
import { shrink } from './shrink';
import { Tally } from './tally';

const REGULATIONS = path.join(import.meta.dirname, '../regulations');
const SHOWN_FAILURES = 5;

interface Options {
  readonly seed: number;
  readonly years: number;
  readonly parallel: number;
  readonly shrinkSeconds: number;
  readonly replay?: string;
  readonly keep?: string;
  readonly url?: string;
}

interface FailedYear {
  readonly plan: Plan;
  readonly failure: Failure;
}

async function saveFolder(directory: string, folder: Folder): Promise<void> {
  await rm(directory, { recursive: true, force: true });
  for (const [name, text] of folder) {
    await mkdir(path.dirname(path.join(directory, name)), { recursive: true });
    await writeFile(path.join(directory, name), text);
  }
}

function printYear({ seed, company, actions }: Plan, failures: readonly Failure[], seconds: number): void {
  const story = `${company.country} ${company.taxYear}, ${company.frequency}, ${formatCount(actions.length, 'action')}`;
  console.log(`${failures.length === 0 ? 'PASS' : 'FAIL'}  Seed ${seed}, ${seconds.toFixed(1)} s: ${story}`);
  for (const { check, message } of failures.slice(0, SHOWN_FAILURES)) console.log(`      [${check}] ${message}`);
  if (failures.length > SHOWN_FAILURES) console.log(`      and ${failures.length - SHOWN_FAILURES} more`);
}

/** The failed years share the time for shrinking, and the first takes what it needs. */
async function printReplays(client: Client, failed: readonly FailedYear[], seconds: number): Promise<void> {
  const deadline = performance.now() + seconds * 1000;
  for (const { plan, failure } of failed) {
    let shown = failure;
    const actions = await shrink(plan.actions, {
      employee: failure.employee,
      hasTimeLeft: () => performance.now() < deadline,
      async stillFails(fewer) {
        const { failures } = await playYear(client, { ...plan, actions: fewer }, new Tally());
        const same = failures.find(({ check, employee }) => check === failure.check && employee === failure.employee);
        shown = same ?? shown;
        return same !== undefined;
      },
    });
    console.log(
      `\nSeed ${plan.seed} fails with ${actions.length} of its ${plan.actions.length} actions: [${shown.check}] ${shown.message}`,
    );
    console.log(
      `Save this list as FILE, and run: npm run simulate -- --replay FILE\n${formatPlan({ ...plan, actions })}`,
    );
  }
}

async function playYears(client: Client, plans: Iterable<Plan>, options: Options): Promise<string> {
  await importRegulations(client, REGULATIONS);
  const [tally, failed, queue] = [new Tally(), [] as FailedYear[], Iterator.from(plans)];
  const totals = { years: 0, exact: 0, bounded: 0 };
  const work = async (): Promise<void> => {
    for (const plan of queue) {
      const start = performance.now();
      const { folder, failures, taxAmounts } = await playYear(client, plan, tally);
      printYear(plan, failures, (performance.now() - start) / 1000);
      if (options.keep)
        await saveFolder(
          path.join(options.keep, `seed-${plan.seed}`),
          new Map([...folder, ['plan.json', formatPlan(plan)]]),
        );
      if (failures[0]) failed.push({ plan, failure: failures[0] });
      totals.years++;
      totals.exact += taxAmounts.exact;
      totals.bounded += taxAmounts.bounded;
    }
  };
  await Promise.all(Array.from({ length: options.parallel }, work));

  await printReplays(client, failed, options.shrinkSeconds);
  console.log(`\n${tally.toString()}\n`);
  console.log(
    `Of the payslips' taxes, ${totals.exact} were checked to the cent, and ${totals.bounded} against a range.`,
  );
  if (failed.length > 0) process.exitCode = 1;
  return `${totals.years - failed.length} passed, ${failed.length} failed`;
}

function* randomPlans({ seed, years }: Options): Generator<Plan> {
  for (let year = 0; year < years; year++) yield randomPlan(seed + year);
}

async function simulate(options: Options): Promise<void> {
  const plans = options.replay ? [await readPlan(options.replay)] : randomPlans(options);
  let verdict = '';
  await withTestClient({ url: options.url, data: '.wagewright' }, async (client) => {
    verdict = await playYears(client, plans, options);
  });
  // The platform has stopped by now, so nothing that it logs can follow this line.
  console.log(verdict);
}

await new Command('npm run simulate --')
  .option('--seed <number>', 'of the first year; each further year takes the next', integerOption(0, 2 ** 31 - 1), 1)
  .option('--years <count>', 'each is a company of its own', integerOption(1, 100_000), 6)
  .addOption(
    new Option('--replay <file>', 'plays the list of actions that a failure has printed').conflicts(['seed', 'years']),
  )
  .option('--keep <folder>', "saves each year's documents in a folder seed-N below it, in place of an earlier one")
  .option('--parallel <count>', 'years that run side by side', integerOption(1, 32), 3)
  .option(
    '--shrink-seconds <count>',
    'the time for shortening the lists of all failed years',
    integerOption(0, 86_400),
    120,
  )
  .option('--url <address>', 'a running platform for tests, in place of an empty one; its key is in WAGEWRIGHT_API_KEY')
  .action(simulate)
  .parseAsync()
  .catch((error: unknown) => {
    reportFailure(errorMessage(error));
    if (error instanceof Interruption) process.exitCode = error.exitCode;
  });
