import { findJobId, findUser, formatAmount, formatCount, print, printJson, saveDocument } from '@wagewright/cli-common';
import { type Client, equalTo } from '@wagewright/client';
import { type BankFile, type LedgerEntry, payments, recordedMethods } from '@wagewright/contracts';
import type { Decimal, Instant } from '@wagewright/values';
import { type Command, InvalidArgumentError } from 'commander';
import { amountArgument, collect, dayArgument, idArgument } from './arguments';
import { tenantCommand, type TenantOptions, withTenant } from './naming';
import { addPaymentLists } from './payment-lists';

type Method = (typeof recordedMethods)[number];

interface ActingOptions extends TenantOptions {
  readonly user?: string;
  readonly reason?: string;
}

interface ReturnOptions extends ActingOptions {
  readonly employee?: string;
  readonly file?: string;
  readonly entry?: number;
}

interface RecordOptions extends ActingOptions {
  readonly method: Method;
  readonly job?: string;
  readonly employee?: string[];
  readonly amount?: Decimal;
  readonly repaid?: Decimal;
  readonly date?: Instant;
  readonly reference?: string;
}

const FILE_ARGUMENT = ['<file>', 'its id, which is also its name, such as WW-12-3F9A0C1B7D2E'] as const;
const USER_OPTION = ['--user <identifier>', "who does it; the tenant's first administrator by default"] as const;

function methodArgument(text: string): Method {
  const method = recordedMethods.find(
    (known) => known.toLowerCase() === text.toLowerCase().replace(/^check$/, 'cheque'),
  );
  if (!method) throw new InvalidArgumentError(`Choose from ${recordedMethods.join(', ').toLowerCase()}.`);
  return method;
}

/** The name of the saved file will do, with its folder and its ending. */
async function findFile(client: Client, tenantId: number, name: string): Promise<BankFile> {
  const fileId = /WW-\d+-[A-Z0-9]+/i.exec(name)?.[0].toUpperCase() ?? name;
  const [file] = await client.list(payments.listFiles, { tenantId }, equalTo('fileId', fileId));
  if (!file) throw new Error(`There is no bank file "${name}". "wagewright payments files" lists the files.`);
  return file;
}

async function reasonOf(
  client: Client,
  tenantId: number,
  { user, reason }: ActingOptions,
): Promise<{ userIdentifier: string; reason: string }> {
  return {
    userIdentifier: (await findUser(client, tenantId, user)).identifier,
    reason: reason ?? 'Set from the command line',
  };
}

function describePayment({ amount, currency, employeeIdentifier, account }: LedgerEntry): string {
  return `${formatAmount(amount.abs())} ${currency} for ${employeeIdentifier}${account === null ? '' : ` to ${account}`}`;
}

async function findTransferId(
  client: Client,
  tenantId: number,
  { entry, file, employee }: ReturnOptions,
): Promise<number> {
  if (entry !== undefined && file === undefined && employee === undefined) return entry;
  if (entry !== undefined || file === undefined || employee === undefined)
    throw new Error(
      'Name the payment with --file and --employee, or with --entry alone. "wagewright payments entries" lists the entries.',
    );
  const { fileId } = await findFile(client, tenantId, file);
  const filter = [equalTo('fileId', fileId), equalTo('employeeIdentifier', employee), equalTo('kind', 'Payment')].join(
    ' and ',
  );
  const transfers = await client.list(payments.listEntries, { tenantId }, filter);
  const [only, other] = transfers;
  if (!only) throw new Error(`The file ${fileId} has no transfer for "${employee}".`);
  if (other) {
    const choices = transfers.map((transfer) => `  --entry ${transfer.id}: ${describePayment(transfer)}`);
    throw new Error(
      ['The file pays that employee to several accounts. Name the transfer with one of:', ...choices].join('\n'),
    );
  }
  return only.id;
}

function addFileCommands(parent: Command): void {
  tenantCommand(parent, 'fetch', 'save a bank file again, byte for byte')
    .argument(...FILE_ARGUMENT)
    .option('--out <file>', 'by default a file in this folder; - is standard output')
    .action((name: string, options: TenantOptions & { out?: string }) =>
      withTenant(options, async (client, tenantId) => {
        const { id: bankFileId } = await findFile(client, tenantId, name);
        await saveDocument(await client.download(payments.getFile, { tenantId, bankFileId }), options.out);
      }),
    );
  tenantCommand(
    parent,
    'never-sent',
    'say that the bank has not executed a file and never will, so that its amounts are open again',
  )
    .argument(...FILE_ARGUMENT)
    .option('--reason <text>', 'why')
    .option(...USER_OPTION)
    .action((name: string, options: ActingOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { id: bankFileId } = await findFile(client, tenantId, name);
        const body = await reasonOf(client, tenantId, options);
        const file = await client.call(payments.markNeverSent, { tenantId, bankFileId }, { body });
        if (options.json) printJson(file);
        else
          print(
            `The file ${file.fileId} no longer counts as paid. Delete your copy, so that nobody sends it. "wagewright payments open" shows what is now to be paid.`,
          );
      }),
    );
}

function addReturn(parent: Command): void {
  tenantCommand(
    parent,
    'return',
    'say that one payment came back or was recorded in error, so that its amount is open again',
  )
    .option('--file <file>', 'the bank file that held the transfer')
    .option('--employee <identifier>', 'whose transfer it was')
    .option('--entry <id>', 'in place of both, the payment in "payments entries"', idArgument)
    .option('--reason <text>', 'why')
    .option(...USER_OPTION)
    .action((options: ReturnOptions) =>
      withTenant(options, async (client, tenantId) => {
        const ids = { tenantId, ledgerEntryId: await findTransferId(client, tenantId, options) };
        const entry = await client.call(payments.markReturned, ids, {
          body: await reasonOf(client, tenantId, options),
        });
        if (options.json) return printJson(entry);
        print(`The payment of ${describePayment(entry)} is taken back.`);
        if (entry.amount.sign > 0)
          print(
            `The employee's next bank file pays it. For one now, ask for a bank file with --all-open --employee ${entry.employeeIdentifier}.`,
          );
      }),
    );
}

function addRecord(parent: Command): void {
  tenantCommand(
    parent,
    'record',
    'record a payment by cash, cheque or other means, or money that an employee has paid back',
  )
    .requiredOption('--method <method>', recordedMethods.join(', ').toLowerCase(), methodArgument)
    .option('--job <job>', 'its id or name; needed without --employee, or if pay is open from several jobs')
    .option('--employee <identifier>', 'may be repeated; by default all who have open pay from the job', collect)
    .option('--amount <amount>', 'for one employee; by default all that is open', amountArgument)
    .option('--repaid <amount>', 'in place of --amount, what one employee has paid back', amountArgument)
    .option('--date <date>', 'when it was paid; today by default', dayArgument)
    .option('--reference <text>', 'such as the number of a cheque')
    .option(...USER_OPTION)
    .action((options: RecordOptions) =>
      withTenant(options, async (client, tenantId) => {
        const { method, job, amount, repaid, reference } = options;
        if (amount && repaid) throw new Error('Give --amount or --repaid, and not both.');
        const body = {
          ...{
            method,
            reference,
            payDay: options.date,
            employeeIdentifiers: options.employee,
            amount: amount ?? repaid?.negated(),
          },
          userIdentifier: (await findUser(client, tenantId, options.user)).identifier,
          payrunJobId: job === undefined ? undefined : await findJobId(client, tenantId, job),
        };
        const recorded = await client.call(payments.record, { tenantId }, { body });
        if (options.json) return printJson(recorded);
        const totals = recorded.totals.map((total) => `${formatAmount(total.amount.abs())} ${total.currency}`);
        print(`Recorded ${formatCount(recorded.count, repaid ? 'repayment' : 'payment')}: ${totals.join(' and ')}`);
      }),
    );
}

export function addPayments(program: Command): void {
  const parent = program
    .command('payments')
    .description('see what is due, paid and open, and record what became of payments');
  addPaymentLists(parent);
  addFileCommands(parent);
  addReturn(parent);
  addRecord(parent);
}
