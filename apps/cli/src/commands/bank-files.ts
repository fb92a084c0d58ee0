import { findJobId, findNamed, findUser } from '@wagewright/cli-common';
import type { Client, Download } from '@wagewright/client';
import { type BankFormat, divisions, payDocuments, payments } from '@wagewright/contracts';
import { dayArgument } from './arguments';

/** The formats by the names that `wagewright report` has for them. */
export const BANK_REPORTS = { sepa: 'sepa', nacha: 'nacha', bacs: 'bacs', 'bank-csv': 'csv' } satisfies Record<
  string,
  BankFormat
>;
export type BankReport = keyof typeof BANK_REPORTS;

export interface BankFileOptions {
  readonly job?: string;
  readonly employee?: string[];
  /** As it was written. */
  readonly date?: string;
  readonly leaveOut?: string[];
  readonly replace?: string;
  readonly further?: boolean;
  readonly presentAccount?: string[];
  readonly allOpen?: boolean;
  readonly division?: string;
  readonly currency?: string;
  readonly user?: string;
}

export async function makeBankFile(
  client: Client,
  tenantId: number,
  name: BankReport,
  options: BankFileOptions,
): Promise<Download> {
  const { job, allOpen, employee, division, replace, further } = options;
  const choices = {
    format: BANK_REPORTS[name],
    userIdentifier: (await findUser(client, tenantId, options.user)).identifier,
    currency: options.currency,
    executionDate: options.date === undefined ? undefined : dayArgument(options.date),
    leaveOut: options.leaveOut,
    presentAccounts: options.presentAccount,
  };
  if (allOpen) {
    if (job !== undefined || replace !== undefined || further)
      throw new Error('--all-open pays what is open from any job, so it takes no --job, --replace or --further.');
    const divisionId =
      division === undefined ? undefined : (await findNamed(client, divisions, { tenantId }, division)).id;
    return client.download(
      payments.makeFile,
      { tenantId },
      { body: { ...choices, divisionId, employeeIdentifiers: employee } },
    );
  }
  if (employee) throw new Error(`The report ${name} does not take --employee.`);
  if (division !== undefined) throw new Error(`The report ${name} takes --division only with --all-open.`);
  if (job === undefined) throw new Error('Name the job with --job. "wagewright jobs list" shows the jobs.');
  const ids = { tenantId, payrunJobId: await findJobId(client, tenantId, job) };
  return client.download(payDocuments.bankFile, ids, { body: { ...choices, replaces: replace, further } });
}
