import {
  findJob,
  findUser,
  formatCount,
  formatTable,
  type PayOptions,
  print,
  printJob,
  printJson,
  printNotice,
} from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import {
  fields,
  findUnknownProperties,
  payrunJobs,
  payrunJobSchema,
  payrunJobSetSchema,
  readWith,
} from '@wagewright/contracts';
import { readDataFile } from '@wagewright/files/node';
import type { Command } from 'commander';
import type { JobStatus } from '@wagewright/values';
import { addRecalculate, refuseStaleDraft } from './drafts';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

const JOB_ARGUMENT = ['<job>', 'its id or name'] as const;
const ALLOW_PAID = ['--allow-paid', 'confirm that its payments stand, where the tenant asks for that'] as const;
const MOVES: readonly (readonly [JobStatus, string])[] = [
  ['Release', 'release a draft'],
  ['Process', 'mark a released job as being paid'],
  ['Complete', 'mark a job that is being paid as done'],
  ['Abort', 'drop a draft or released job'],
  ['Cancel', 'reverse a job that is being paid, or with --force a complete one'],
];

interface MoveOptions extends TenantOptions {
  readonly user?: string;
  readonly reason?: string;
  readonly force?: boolean;
  readonly allowStale?: boolean;
  readonly allowPaid?: boolean;
}

function warningOfNotices(client: Client): Client {
  return client.withNotices((notice) => printNotice(`Warning: ${notice}`));
}

function addList(jobs: Command): void {
  tenantCommand(jobs, 'list', 'list jobs').action((options: TenantOptions) =>
    withTenant(options, async (client, tenantId) => {
      const all = await client.list(payrunJobs.list, { tenantId });
      if (options.json) return printJson(all);
      const rows = all.map((job) => [
        String(job.id),
        job.name,
        job.periodName,
        job.parentJobId ? '' : (job.payDay?.toDateString() ?? ''),
        job.jobEnd ? job.jobStatus : 'running',
        job.parentJobId ? `retro job of ${job.parentJobId}` : (job.forecast ?? (job.offCycle ? 'off-cycle' : '')),
        String(job.totalEmployeeCount),
      ]);
      print(formatTable(['Id', 'Name', 'Period', 'Pay day', 'Status', 'Part of', 'Employees'], rows, 6));
    }),
  );
}

function addMove(jobs: Command, status: JobStatus, description: string): void {
  const pays = status !== 'Abort' && status !== 'Cancel';
  const command = tenantCommand(jobs, status.toLowerCase(), description);
  if (pays) command.option('--allow-stale', 'even a draft whose inputs have changed since it was calculated');
  else command.option(...ALLOW_PAID);
  command
    .argument(...JOB_ARGUMENT)
    .option('--user <identifier>', "who does it; the tenant's first administrator by default")
    .option('--reason <text>', 'why')
    .option('--force', 'skip the order of the statuses')
    .action((name: string, options: MoveOptions) =>
      withTenant(options, async (client, tenantId) => {
        const before = await findJob(client, tenantId, name);
        if (pays && !options.allowStale) await refuseStaleDraft(client, tenantId, before);
        const ids = { tenantId, payrunJobId: before.id };
        const user = await findUser(client, tenantId, options.user);
        const query = {
          userId: user.id,
          reason: options.reason ?? 'Set from the command line',
          patchMode: options.force,
          allowStale: options.allowStale ?? false,
          allowPaid: options.allowPaid,
        };
        await warningOfNotices(client).call(payrunJobs.changeStatus, ids, { query, body: status });
        const job = await client.call(payrunJobs.get, ids);
        if (options.json) printJson(job);
        else print(`Job ${job.id} "${job.name}": ${job.jobStatus}`);
      }),
    );
}

function addJobImport(jobs: Command): void {
  tenantCommand(jobs, 'import', 'store jobs that were calculated elsewhere, such as opening balances')
    .argument('<file>', 'a list of jobs with their results, in JSON or YAML')
    .action(async (name: string, options: TenantOptions) => {
      const file = await readDataFile(name);
      const schema = fields.list(payrunJobSetSchema);
      const body = await file.locating(() => readWith(schema, file.document.content));
      // An exported job has ids and counts that an import works out anew.
      const misspelt = findUnknownProperties(schema, file.document.content).filter(
        ({ path }) => !Object.hasOwn(payrunJobSchema.shape, String(path.at(-1))),
      );
      const unknown = Map.groupBy(misspelt, ({ path }) => path.at(-1));
      const ignored = [...unknown.values()].map(([first]) => ({
        path: first?.path ?? [],
        message: 'This unknown property is ignored',
      }));
      for (const warning of [...file.document.warnings, ...ignored]) printNotice(`Warning: ${file.describe(warning)}`);
      await withTenant(options, async (client, tenantId) => {
        const imported = await file.locating(() => client.call(payrunJobs.import, { tenantId }, { body }));
        if (options.json) printJson({ imported });
        else print(`Imported ${formatCount(imported, 'job')}`);
      });
    });
}

export function addJobs(program: Command): void {
  const jobs = program.command('jobs').description('list, show, recalculate, release, reverse and import jobs');
  addList(jobs);
  tenantCommand(jobs, 'show', 'print the pay, warnings and failures of a job')
    .argument(...JOB_ARGUMENT)
    .option('--wage-types', 'show wage types, instead of collectors')
    .action((name: string, options: TenantOptions & PayOptions) =>
      withTenant(options, async (client, tenantId) =>
        printJob(client, tenantId, await findJob(client, tenantId, name), options),
      ),
    );
  addRecalculate(jobs);
  for (const [status, description] of MOVES) addMove(jobs, status, description);
  tenantCommand(jobs, 'delete', 'delete a job with its results and retro jobs')
    .argument(...JOB_ARGUMENT)
    .option(...ALLOW_PAID)
    .action((name: string, options: MoveOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { id } = await findJob(client, tenantId, name);
        await warningOfNotices(client).call(
          payrunJobs.remove,
          { tenantId, payrunJobId: id },
          { query: { allowPaid: options.allowPaid } },
        );
        if (options.json) printJson({ deleted: id });
        else print(`Job ${id} is deleted`);
      }),
    );
  addJobImport(jobs);
}
