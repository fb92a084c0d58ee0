import { chooseByName, findUser, type PayOptions } from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import { type Draft, type Invocation, payrunJobs, payruns } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import { type Command, Option } from 'commander';
import { collect, dateArgument, dayArgument, periodArgument } from './arguments';
import { followJob } from './drafts';
import { tenantCommand, type TenantOptions, withTenant } from './naming';
import { check, preview } from './payrun-preview';

interface PayrunOptions extends TenantOptions, PayOptions {
  readonly payrun?: string;
  readonly period?: Instant;
  readonly payDay?: Instant;
  readonly offCycle?: boolean;
  readonly pay?: string[];
  readonly name?: string;
  readonly user?: string;
  readonly reason?: string;
  readonly employee?: string[];
  readonly forecast?: string;
  readonly evaluationDate?: Instant;
  readonly incremental?: boolean;
  readonly retro: boolean;
  readonly retroFrom?: Instant;
  readonly wholePeriod: boolean;
  readonly check?: boolean;
  readonly complete?: boolean;
  readonly preview?: boolean;
}

async function buildInvocation(client: Client, tenantId: number, options: PayrunOptions): Promise<Draft<Invocation>> {
  const isOffCycle = options.offCycle ?? (options.pay ? true : undefined);
  const period = options.period ?? (isOffCycle ? options.payDay : undefined);
  if (!period)
    throw new Error(
      'Name the period with --period, such as --period 2026-01. An off-cycle job may name its --pay-day instead.',
    );
  const payrun = chooseByName(
    'payrun',
    await client.list(payruns.list, { tenantId }),
    ({ name }) => name,
    options.payrun,
  );
  const user = await findUser(client, tenantId, options.user);
  return {
    name:
      options.name ??
      (isOffCycle
        ? `Off-cycle ${(options.payDay ?? period).toDateString()}`
        : period.toDateString().replace(/-01$/, '')),
    payrunName: payrun.name,
    userIdentifier: user.identifier,
    reason: options.reason ?? payrun.defaultReason ?? 'Started from the command line',
    periodStart: period,
    payDay: options.payDay,
    offCycle: isOffCycle,
    offCycleWageTypes: options.pay,
    evaluationDate: options.evaluationDate,
    wholePeriod: options.wholePeriod,
    retroFrom: options.retroFrom,
    employeeIdentifiers: options.employee,
    forecast: options.forecast,
    jobResult: options.incremental ? 'Incremental' : 'Full',
    retroPayMode: options.retro ? 'ValueChange' : 'None',
    completedJobStatus: options.complete ? 'Complete' : null,
  };
}

export function addPayrun(program: Command): void {
  tenantCommand(program, 'payrun', 'calculate a period, and print the pay')
    .option('--payrun <name>', 'needed if there is more than one')
    .option('--period <month>', 'such as 2026-01, or any day of the period', periodArgument)
    .option('--pay-day <date>', "move the period's pay day, or give an off-cycle job its own", dayArgument)
    .option('--off-cycle', 'pay only a bonus or the like, before or after the regular job')
    .option('--no-off-cycle', 'with --incremental, pay the whole period even before its regular job')
    .option('--pay <wage type>', 'what an off-cycle job pays, such as Bonus; may be repeated', collect)
    .option('--employee <identifier>', 'only this one; may be repeated', collect)
    .option('--evaluation-date <date>', 'use what was known then, instead of now', dateArgument)
    .option('--no-whole-period', 'leave out what starts after the evaluation date, even inside the period')
    .option('--forecast <name>', 'calculate this forecast, instead of legal pay')
    .option('--preview', 'store nothing')
    .addOption(
      new Option('--check', 'store nothing, and list only the missing facts, failures and warnings').conflicts(
        'preview',
      ),
    )
    .addOption(
      new Option('--complete', 'end as Complete, instead of Draft').conflicts(['forecast', 'preview', 'check']),
    )
    .option('--incremental', 'store only the amounts that differ from those stored for the period')
    .option('--no-retro', 'do not correct earlier periods; their differences are listed as open')
    .option(
      '--retro-from <month>',
      'correct all periods from this one, also those that were never run here',
      periodArgument,
    )
    .option('--name <name>', "the job's name; the period by default")
    .option('--user <identifier>', "who runs it; the tenant's first administrator by default")
    .option('--reason <text>', 'why')
    .option('--collector <name>', 'show only this one; may be repeated', collect)
    .option('--wage-types', 'show wage types, instead of collectors')
    .action((options: PayrunOptions) =>
      withTenant(options, async (client, tenantId) => {
        const body = await buildInvocation(client, tenantId, options);
        if (options.preview) return preview(client, tenantId, body, options);
        if (options.check) return check(client, tenantId, body, options);
        await followJob(client, tenantId, await client.call(payrunJobs.start, { tenantId }, { body }), options);
      }),
    );
}
