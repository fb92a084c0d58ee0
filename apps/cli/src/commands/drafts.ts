import {
  findJob,
  findUser,
  formatInputChanges,
  type PayOptions,
  print,
  printJob,
  showProgress,
} from '@wagewright/cli-common';
import { type Client, waitForJob } from '@wagewright/client';
import { type PayrunJob, payrunJobs } from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import type { Command } from 'commander';
import { dateArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

interface RecalculateOptions extends TenantOptions, PayOptions {
  readonly user?: string;
  readonly reason?: string;
  readonly evaluationDate?: Instant;
}

/** Waits for a job that has just been started, and prints it. */
export async function followJob(
  client: Client,
  tenantId: number,
  { id }: PayrunJob,
  options: PayOptions,
): Promise<void> {
  const job = await waitForJob(client, tenantId, id, showProgress);
  await printJob(client, tenantId, job, options);
  if (job.jobStatus === 'Draft' && !options.json)
    print(`\nThe job is a draft. Go on with "wagewright jobs release ${id}" or "wagewright jobs abort ${id}".`);
}

/** The server refuses it too, but without the list of changes and the commands. */
export async function refuseStaleDraft(client: Client, tenantId: number, job: PayrunJob): Promise<void> {
  if (job.jobStatus !== 'Draft' || job.jobEnd === null || job.forecast !== null) return;
  const changes = await client.call(payrunJobs.getInputChanges, { tenantId, payrunJobId: job.id });
  if (changes.count === 0) return;
  const cure = `Run "wagewright jobs recalculate ${job.id}", or add --allow-stale to release it as it is.`;
  throw new Error(`${formatInputChanges(changes)}\n${cure}`);
}

export function addRecalculate(jobs: Command): void {
  tenantCommand(jobs, 'recalculate', "replace a draft by a job with the same choices and today's facts")
    .argument('<job>', 'its id or name')
    .option('--evaluation-date <date>', 'use what was known then', dateArgument)
    .option('--user <identifier>', "who does it; the tenant's first administrator by default")
    .option('--reason <text>', 'why')
    .option('--wage-types', 'show wage types, instead of collectors')
    .action((name: string, options: RecalculateOptions) =>
      withTenant(options, async (client, tenantId) => {
        const ids = { tenantId, payrunJobId: (await findJob(client, tenantId, name)).id };
        const { identifier: userIdentifier } = await findUser(client, tenantId, options.user);
        const body = { userIdentifier, reason: options.reason, evaluationDate: options.evaluationDate };
        await followJob(client, tenantId, await client.call(payrunJobs.recalculate, ids, { body }), options);
      }),
    );
}
