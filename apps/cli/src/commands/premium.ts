import { formatAmount, formatTable, print, printJson } from '@wagewright/cli-common';
import type { Client } from '@wagewright/client';
import { type Draft, type PremiumFile, type PremiumImportReport, premiumReporting } from '@wagewright/contracts';
import { DataFile } from '@wagewright/files';
import { readDataFile } from '@wagewright/files/node';
import type { Command } from 'commander';
import { tenantCommand, type TenantOptions, withTenant } from './naming';
import { addPremiumKeys } from './premium-keys';
import { addPremiumSubmit, listPolicies } from './premium-submit';

export function importPremiumFile(client: Client, tenantId: number, file: DataFile): Promise<PremiumImportReport> {
  const body = file.document.content as Draft<PremiumFile>;
  return file.locating(() => client.call(premiumReporting.import, { tenantId }, { body }));
}

function printImport(name: string, { counts, removedCount, newKeys }: PremiumImportReport): void {
  const rows = counts.map(({ kind, created, updated, unchanged }) => [kind, created, updated, unchanged].map(String));
  print(`Imported ${name}\n\n${formatTable(['Kind', 'Created', 'Updated', 'Unchanged'], rows, 1)}`);
  if (removedCount > 0)
    print(`\nRates and charges that were removed, since the file no longer lists them: ${removedCount}`);
  for (const { name: agent, key } of newKeys) print(`\nThe key of ${agent}, which cannot be shown again:\n${key}`);
}

function addImport(premium: Command): void {
  tenantCommand(premium, 'import', 'import state rules, employers, policies and keys, all or nothing')
    .argument('<file>', 'JSON or YAML')
    .action(async (name: string, options: TenantOptions) => {
      const file = await readDataFile(name);
      await withTenant(options, async (client, tenantId) => {
        const report = await importPremiumFile(client, tenantId, file);
        if (options.json) printJson(report);
        else printImport(name, report);
      });
    });
}

function addPolicies(premium: Command): void {
  tenantCommand(premium, 'policies', 'list policies, with the ids that agents use').action((options: TenantOptions) =>
    withTenant(options, async (client, tenantId) => {
      const all = await listPolicies(client, tenantId);
      if (options.json) return printJson(all);
      const rows = all.map(({ employer, identifier, policyNumber, effectiveDate, expirationDate }) => [
        employer.name,
        employer.identifier,
        policyNumber,
        identifier,
        effectiveDate.toDateString(),
        expirationDate.toDateString(),
      ]);
      print(formatTable(['Employer', 'employer_id', 'Policy', 'policy_id', 'Effective', 'Expires'], rows, 6));
    }),
  );
}

function addSubmissions(premium: Command): void {
  tenantCommand(premium, 'submissions', 'list reported payrolls with their premium').action((options: TenantOptions) =>
    withTenant(options, async (client, tenantId) => {
      const all = await client.list(premiumReporting.listSubmissions, { tenantId });
      if (options.json) return printJson(all);
      const numbers = new Map((await listPolicies(client, tenantId)).map(({ id, policyNumber }) => [id, policyNumber]));
      const rows = all.map((submission) => [
        submission.identifier,
        submission.created.toDateString(),
        numbers.get(submission.policyId) ?? '',
        submission.keyPrefix ?? `job ${submission.payrunJobId}`,
        ...[submission.greenRows, submission.redRows].map(String),
        ...[submission.auditableWages, submission.premium].map(formatAmount),
      ]);
      print(formatTable(['Submission', 'Filed', 'Policy', 'From', 'Green', 'Red', 'Auditable', 'Premium'], rows, 4));
    }),
  );
}

export function addPremium(program: Command): void {
  const premium = program
    .command('premium')
    .description("manage workers' compensation policies, and report wages on them");
  for (const add of [addImport, addPolicies, addPremiumSubmit, addSubmissions, addPremiumKeys]) add(premium);
}
