import { findJobId, formatAmount, formatCount, formatTable, print, printJson } from '@wagewright/cli-common';
import { type Client, equalTo } from '@wagewright/client';
import { payments } from '@wagewright/contracts';
import { Decimal, type Instant } from '@wagewright/values';
import type { Command } from 'commander';
import { tenantCommand, type TenantOptions, withTenant } from './naming';

export interface NarrowingOptions extends TenantOptions {
  readonly employee?: string;
  readonly job?: string;
}

export async function filterOf(client: Client, tenantId: number, { employee, job }: NarrowingOptions): Promise<string> {
  const ofJob = job === undefined ? [] : [equalTo('payrunJobId', await findJobId(client, tenantId, job))];
  return [...(employee === undefined ? [] : [equalTo('employeeIdentifier', employee)]), ...ofJob].join(' and ');
}

function minuteOf(moment: Instant): string {
  return moment.toString().slice(0, 16).replace('T', ' ');
}

async function printBalances(client: Client, tenantId: number, options: NarrowingOptions): Promise<void> {
  const query = { filter: await filterOf(client, tenantId, options), orderBy: 'employeeIdentifier' };
  const balances = await client.list(payments.listBalances, { tenantId }, query);
  if (options.json) return printJson(balances);
  if (balances.length === 0) return print('Nothing has been due. A job enters its net pay here when it is released.');
  const tables = Array.from(
    Map.groupBy(balances, ({ currency }) => currency),
    ([currency, own]) => {
      const figures = ['due', 'paid', 'open'] as const;
      const rows = own.map((it) => [
        it.employeeIdentifier,
        it.employeeName,
        ...figures.map((key) => formatAmount(it[key])),
      ]);
      const totals = figures.map((key) => formatAmount(Decimal.sum(own.map((it) => it[key]))));
      return formatTable(['Employee', 'Name', 'Due', 'Paid', 'Open'], rows, 2, [
        formatCount(own.length, 'account'),
        currency,
        ...totals,
      ]);
    },
  );
  print(tables.join('\n\n'));
}

async function printOpenAmounts(client: Client, tenantId: number, options: NarrowingOptions): Promise<void> {
  const query = { filter: await filterOf(client, tenantId, options), orderBy: 'payrunJobId, employeeIdentifier' };
  const open = await client.list(payments.listOpenAmounts, { tenantId }, query);
  if (options.json) return printJson(open);
  if (open.length === 0) return print('Nothing is open.');
  const rows = open.map(
    ({ employeeIdentifier, payrunJobId, payrunJobName, isCarriedOver, isReturned, currency, amount }) => {
      const waiting = amount.isNegative() ? "The period's next job" : "The job's own file";
      const settledBy = isCarriedOver ? `The next file${isReturned ? ', after a return' : ''}` : waiting;
      return [employeeIdentifier, `${payrunJobId} (${payrunJobName})`, settledBy, currency, formatAmount(amount)];
    },
  );
  print(formatTable(['Employee', 'Job', 'Settled by', 'Currency', 'Open'], rows, 4));
}

async function printEntries(client: Client, tenantId: number, options: NarrowingOptions): Promise<void> {
  const entries = await client.list(payments.listEntries, { tenantId }, await filterOf(client, tenantId, options));
  if (options.json) return printJson(entries);
  const rows = entries.map((it) => [
    ...[
      String(it.id),
      minuteOf(it.created),
      it.createdBy ?? '',
      it.employeeIdentifier,
      String(it.payrunJobId),
      it.kind,
    ],
    [it.fileId ?? it.method, it.account, it.note].filter(Boolean).join(', '),
    it.currency,
    formatAmount(it.amount),
  ]);
  print(
    formatTable(['Entry', 'Made (UTC)', 'By', 'Employee', 'Job', 'Kind', 'Details', 'Currency', 'Amount'], rows, 8),
  );
}

async function printFiles(client: Client, tenantId: number, options: NarrowingOptions): Promise<void> {
  const files = await client.list(payments.listFiles, { tenantId }, await filterOf(client, tenantId, options));
  if (options.json) return printJson(files);
  if (files.length === 0) return print('No bank file has been made.');
  const rows = files.map((it) => [
    ...[
      it.fileId,
      it.isPrenote ? 'prenotes' : it.format,
      String(it.payrunJobId ?? ''),
      minuteOf(it.created),
      it.createdBy ?? '',
    ],
    it.isNeverSent ? 'never sent' : it.executionDate.toDateString(),
    ...[it.currency, String(it.transferCount), formatAmount(it.total)],
  ]);
  print(
    formatTable(['File', 'Format', 'Job', 'Made (UTC)', 'By', 'Pays on', 'Currency', 'Transfers', 'Total'], rows, 7),
  );
}

export function addPaymentLists(parent: Command): void {
  const add = (name: string, description: string, show: typeof printFiles): Command =>
    tenantCommand(parent, name, description).action((options: NarrowingOptions) =>
      withTenant(options, (client, tenantId) => show(client, tenantId, options)),
    );
  const employee = ['--employee <identifier>', 'only this one'] as const;
  const job = ['--job <job>', 'only this one, by its id or name'] as const;
  add('balances', 'list what is due, paid and open for each employee', printBalances).option(...employee);
  add('open', 'list what is open, for each employee and job', printOpenAmounts)
    .option(...employee)
    .option(...job);
  add('entries', "list the ledger's entries", printEntries)
    .option(...employee)
    .option(...job);
  add('files', 'list every bank file, with who made it, when and for how much', printFiles).option(...job);
}
