import {
  findJob,
  formatAmount,
  formatCount,
  formatTable,
  print,
  printJson,
  printNotice,
  reportFailure,
} from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import {
  type JobSubmission,
  type PremiumEmployer,
  premiumEmployers,
  premiumPolicies,
  type PremiumPolicy,
  premiumReporting,
} from '@wagewright/contracts';
import type { Instant } from '@wagewright/values';
import type { Command } from 'commander';
import { dateArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

interface SubmitOptions extends TenantOptions {
  readonly job: string;
  readonly policy?: string;
  readonly checkDate?: Instant;
  readonly classCodeField?: string;
  readonly stateField?: string;
  readonly dryRun?: boolean;
}

type ListedPolicy = PremiumPolicy & { readonly employer: PremiumEmployer };

export async function listPolicies(client: Client, tenantId: number): Promise<ListedPolicy[]> {
  const employers = await client.list(premiumEmployers.list, { tenantId });
  const lists = await Array.fromAsync(employers, async (employer) => {
    const policies = await client.list(premiumPolicies.list, { tenantId, employerId: employer.id });
    return policies.map((policy) => ({ ...policy, employer }));
  });
  return lists.flat();
}

/** By its id, or else by its number among those in force, since a renewal often keeps the number. */
function choosePolicy(policies: readonly ListedPolicy[], day: Instant, name?: string): ListedPolicy {
  const identified = policies.filter(({ identifier }) => identifier === name);
  const inForce = policies.filter(
    ({ status, effectiveDate, expirationDate }) =>
      status === 'Active' && !day.isBefore(effectiveDate) && day.isBefore(expirationDate),
  );
  const [match, ...others] =
    identified.length > 0 ? identified : inForce.filter(({ policyNumber }) => (name ?? policyNumber) === policyNumber);
  if (match && others.length === 0) return match;
  const fault = match ? 'Several policies are' : `No policy${name === undefined ? '' : ` "${name}"`} is`;
  throw new Error(
    `${fault} in force on ${day.toDateString()}. Give --policy a policy_id that "wagewright premium policies" lists.`,
  );
}

function printSubmission({ outcome, submissionIdentifier, rows, auditableWages, premium }: JobSubmission): void {
  const lines = rows.map((row) => [
    row.employeeName,
    row.isGreen ? (row.classCode ?? '') : 'red',
    row.state ?? '',
    ...[row.grossWages, row.auditableWages, row.premium].map(formatAmount),
  ]);
  const total = ['Total', '', '', '', formatAmount(auditableWages), formatAmount(premium)];
  print(`${formatTable(['Employee', 'Class', 'State', 'Gross', 'Auditable', 'Premium'], lines, 3, total)}\n`);
  if (outcome === 'DryRun') print('This was a dry run: nothing is stored or billed.');
  else if (outcome === 'Duplicate')
    print(`The job was filed before, as submission ${submissionIdentifier}. Nothing is billed again.`);
  else print(`Filed as submission ${submissionIdentifier}.`);
}

function reportRedRows({ rows, redRows }: JobSubmission): void {
  for (const { employeeName, reasons } of rows)
    for (const { message, suggestion } of reasons) printNotice(`${employeeName}: ${message}. ${suggestion}.`);
  if (redRows > 0) reportFailure(`Not billed: ${formatCount(redRows, 'red row')}.`);
}

export function addPremiumSubmit(premium: Command): void {
  tenantCommand(premium, 'submit', "report a released job's wages on a policy")
    .requiredOption('--job <job>', 'its id or name')
    .option('--policy <policy>', 'its number or policy_id; needed if more than one is in force')
    .option('--check-date <day>', "by default the last day of the job's period", dateArgument)
    .option('--class-code-field <name>', 'the case field, if none has the attribute premium.field')
    .option('--state-field <name>', 'likewise')
    .option('--dry-run', 'calculate, and store nothing')
    .action((options: SubmitOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { checkDate, classCodeField, stateField, dryRun } = options;
        const job = await findJob(client, tenantId, options.job);
        const policy = choosePolicy(await listPolicies(client, tenantId), checkDate ?? job.periodEnd, options.policy);
        const body = { policyId: policy.id, checkDate, classCodeField, stateField, dryRun };
        const submission = await client.call(premiumReporting.submitJob, { tenantId, payrunJobId: job.id }, { body });
        if (options.json) printJson(submission);
        else if (submission.outcome !== 'NoRows') printSubmission(submission);
        for (const notice of submission.notices) printNotice(notice);
        if (submission.outcome === 'NoRows') reportFailure('The job has no wages to report.');
        reportRedRows(submission);
      }),
    );
}
