import {
  chooseByName,
  findUser,
  formatPay,
  type PayOptions,
  print,
  printJob,
  printJson,
  printWarnings,
  reportFailedEmployees,
  showProgress,
} from '@wagewright/cli-common';
import { type Client, waitForJob } from '@wagewright/client';
import { type Draft, type Invocation, payrunJobs, payruns, type Preview } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type Command, Option } from 'commander';
import { collect, dateArgument, periodArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

interface PayrunOptions extends TenantOptions, PayOptions {
  readonly payrun?: string;
  readonly period: Instant;
  readonly name?: string;
  readonly user?: string;
  readonly reason?: string;
  readonly employee?: string[];
  readonly forecast?: string;
  readonly evaluationDate?: Instant;
  readonly incremental?: boolean;
  readonly retro: boolean;
  readonly complete?: boolean;
  readonly preview?: boolean;
}

async function buildInvocation(client: Client, tenantId: number, options: PayrunOptions): Promise<Draft<Invocation>> {
  const payrun = chooseByName(
    'payrun',
    await client.list(payruns.list, { tenantId }),
    ({ name }) => name,
    options.payrun,
  );
  const user = await findUser(client, tenantId, options.user);
  return {
    name: options.name ?? options.period.toDateString().replace(/-01$/, ''),
    payrunName: payrun.name,
    userIdentifier: user.identifier,
    reason: options.reason ?? payrun.defaultReason ?? 'Started from the command line',
    periodStart: options.period,
    evaluationDate: options.evaluationDate,
    employeeIdentifiers: options.employee,
    forecast: options.forecast,
    jobResult: options.incremental ? 'Incremental' : 'Full',
    retroPayMode: options.retro ? 'ValueChange' : 'None',
    completedJobStatus: options.complete ? 'Complete' : null,
  };
}

async function preview(client: Client, tenantId: number, body: Draft<Invocation>, options: PayOptions): Promise<void> {
  const pages: Preview[] = [];
  for (let skip: number | null = 0; skip !== null; skip = pages.at(-1)?.nextSkip ?? null) {
    pages.push(await client.call(payrunJobs.preview, { tenantId }, { query: { skip }, body }));
  }
  const all = {
    resultSets: pages.flatMap((page) => page.resultSets),
    retroResultSets: pages.flatMap((page) => page.retroResultSets),
    warnings: pages.flatMap((page) => page.warnings),
    failures: pages.flatMap((page) => page.failures),
  };
  if (options.json) {
    printJson(all);
  } else {
    print(`Preview; nothing is stored.\n\n${formatPay(all.resultSets, options)}`);
    for (const [period, sets] of Map.groupBy(all.retroResultSets, ({ periodName }) => periodName)) {
      print(`\nThe new amounts of ${period}, where they change:\n\n${formatPay(sets, options)}`);
    }
  }
  printWarnings(all.warnings);
  reportFailedEmployees(all.failures);
}

export function addPayrun(program: Command): void {
  tenantCommand(program, 'payrun', 'calculate a period, and print the pay')
    .option('--payrun <name>', 'needed if there is more than one')
    .requiredOption('--period <month>', 'such as 2026-01, or any day of the period', periodArgument)
    .option('--employee <identifier>', 'only this one; may be repeated', collect)
    .option('--evaluation-date <date>', 'use what was known then, instead of now', dateArgument)
    .option('--forecast <name>', 'calculate this forecast, instead of legal pay')
    .option('--preview', 'store nothing')
    .addOption(new Option('--complete', 'end as Complete, instead of Draft').conflicts(['forecast', 'preview']))
    .option('--incremental', 'store only the amounts that differ from those stored for the period')
    .option('--no-retro', 'do not correct earlier periods; their changes are then passed over for good')
    .option('--name <name>', "the job's name; the period by default")
    .option('--user <identifier>', "who runs it; the tenant's first administrator by default")
    .option('--reason <text>', 'why')
    .option('--collector <name>', 'show only this one; may be repeated', collect)
    .option('--wage-types', 'show wage types, instead of collectors')
    .action((options: PayrunOptions) =>
      withTenant(options, async (client, tenantId) => {
        const body = await buildInvocation(client, tenantId, options);
        if (options.preview) return preview(client, tenantId, body, options);
        const { id } = await client.call(payrunJobs.start, { tenantId }, { body });
        const job = await waitForJob(client, tenantId, id, showProgress);
        await printJob(client, tenantId, job, options);
        if (job.jobStatus === 'Draft' && !options.json) {
          print(`\nThe job is a draft. Go on with "wagewright jobs release ${id}" or "wagewright jobs abort ${id}".`);
        }
      }),
    );
}
