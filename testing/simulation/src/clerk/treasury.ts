import { parseBankFile, paths } from '@wagewright/auditor';
import { type Download, equalTo, routeOf } from '@wagewright/client';
import { type BodyOf, type Draft, payDocuments, payments } from '@wagewright/contracts';
import type { Outcome } from '../tally';
import { type Office, textOf, unlessRefused } from './office';
import type { Person } from './personnel';

type FileChoices = Draft<BodyOf<typeof payDocuments.bankFile>>;

interface BankFile {
  readonly fileId: string;
  /** Its name in the clerk's folder. */
  readonly name: string;
  readonly text: string;
  /** Null for a file of all that is open. */
  readonly job: number | null;
  state: 'waiting' | 'executed' | 'neverSent';
  readonly returnedAccounts: Set<string>;
}

const NOTHING_TO_PAY = /nothing to pay|nothing is open/i;

/** Gets bank files from the product, and plays the bank. That executes every new file, unless it is given up in time. */
export class Treasury {
  private readonly files: BankFile[] = [];

  constructor(private readonly office: Office) {}

  askForJobFile(payrunJobId: number, choices: FileChoices = {}): Promise<Outcome> {
    const { client, ids, company } = this.office;
    const body = { format: company.bankFormat, ...choices };
    const replaced = this.files.find(({ fileId }) => fileId === choices.replaces);
    return this.receive(
      client.download(payDocuments.bankFile, { ...ids, payrunJobId }, { body }),
      payrunJobId,
      replaced,
    );
  }

  askForAllOpen(): Promise<Outcome> {
    const { client, ids, company } = this.office;
    return this.receive(client.download(payments.makeFile, ids, { body: { format: company.bankFormat } }), null);
  }

  /** The latest file of a standing job that the bank has not executed yet. */
  async replace(standingJobs: readonly number[]): Promise<Outcome> {
    const file = this.files.findLast(({ state, job }) => state === 'waiting' && standingJobs.includes(job ?? 0));
    return file?.job ? this.askForJobFile(file.job, { replaces: file.fileId }) : 'skipped';
  }

  isPaidByFile(job: number): boolean {
    return this.files.some((file) => file.job === job && file.state !== 'neverSent');
  }

  async markNeverSent(job: number): Promise<void> {
    const { client, ids, tally } = this.office;
    for (const file of this.files.filter((own) => own.job === job && own.state === 'waiting')) {
      const bankFileId = (await this.storedIds()).get(file.fileId) ?? 0;
      await client.call(payments.markNeverSent, { ...ids, bankFileId }, { body: { reason: 'Not sent' } });
      this.settle(file, 'neverSent');
      tally.count('file marked as never sent');
    }
  }

  executeWaitingFiles(): void {
    for (const file of this.files) if (file.state === 'waiting') this.settle(file, 'executed');
  }

  /** The bank returns the employee's latest transfer. Gives its file, if there is one. */
  async returnTransfer({ record, stored }: Person): Promise<Pick<BankFile, 'job'> | null> {
    const { client, ids, events } = this.office;
    this.executeWaitingFiles();
    const numbers = record.accounts.flat().map(({ number }) => number);
    const transfers = this.files
      .filter(({ state }) => state === 'executed')
      .flatMap((file) => parseBankFile(file.name, file.text).map(({ account }) => ({ file, account })));
    const latest = transfers.findLast(
      ({ file, account }) => numbers.includes(account) && !file.returnedAccounts.has(account),
    );
    if (!latest) return null;

    const { file, account } = latest;
    const entries = await client.list(payments.listEntries, ids, equalTo('fileId', file.fileId));
    const entry = entries.find(
      (own) => own.kind === 'Payment' && own.employeeId === stored.id && own.account?.endsWith(account),
    );
    if (!entry) throw new Error(`The ledger has no payment for the transfer to ${account} in ${file.name}`);
    await client.call(
      payments.markReturned,
      { ...ids, ledgerEntryId: entry.id },
      { body: { reason: 'Account closed' } },
    );
    file.returnedAccounts.add(account);
    events.push({ type: 'transferReturned', file: file.name, account });
    return file;
  }

  /** The cheque is written for the amount that the product says is open. */
  async payByCheque(payrunJobId: number, employee: string): Promise<Outcome> {
    const { client, ids, events } = this.office;
    const body = { method: 'Cheque' as const, payrunJobId, employeeIdentifiers: [employee] };
    const reply = await unlessRefused(409, NOTHING_TO_PAY, client.call(payments.record, ids, { body }));
    for (const { amount } of reply?.totals ?? [])
      events.push({ type: 'paidByHand', employee, amount: amount.toString() });
    return reply ? 'done' : 'refused';
  }

  /** The employee pays back what a void job has overpaid. */
  async collectOverpayment({ stored }: Person): Promise<Outcome> {
    const { client, ids, events } = this.office;
    const [balance] = await client.list(payments.listBalances, ids, equalTo('employeeId', stored.id));
    if (!balance?.open.isNegative()) return 'skipped';
    const { employeeIdentifier: employee, open: amount } = balance;
    const reference = `Repayment ${events.length}`;
    await client.call(payments.record, ids, {
      body: { method: 'Transfer', employeeIdentifiers: [employee], amount, reference },
    });
    events.push({ type: 'paidByHand', employee, amount: amount.toString() });
    return 'done';
  }

  async keepBalances(document: string, isSettled: boolean): Promise<void> {
    const { client, ids, folder, events } = this.office;
    const { status, text } = await client.request('GET', routeOf(payments.listBalances.path, ids));
    if (status !== 200) throw new Error(`The list of balances answered ${status}: ${text}`);
    folder.set(document, text);
    events.push({ type: 'balances', document, isSettled });
  }

  async fetchFilesAgain(): Promise<void> {
    const { client, ids } = this.office;
    const storedIds = await this.storedIds();
    for (const { name, fileId } of this.files) {
      const download = client.download(payments.getFile, { ...ids, bankFileId: storedIds.get(fileId) ?? 0 });
      await this.office.keep(paths.atYearEnd(paths.ofBankFile(name)), download);
    }
  }

  private async storedIds(): Promise<Map<string, number>> {
    const files = await this.office.client.list(payments.listFiles, this.office.ids);
    return new Map(files.map(({ fileId, id }) => [fileId, id]));
  }

  /** A file is new unless the clerk has one of the same name and the same bytes. */
  private async receive(request: Promise<Download>, job: number | null, replaced?: BankFile): Promise<Outcome> {
    const download = await unlessRefused(422, NOTHING_TO_PAY, request);
    if (!download) return 'refused';
    const [fileId, text] = [download.fileName.replace(/\.\w+$/, ''), await textOf(download)];
    if (replaced) this.settle(replaced, 'neverSent');
    if (this.files.some((file) => file.fileId === fileId && file.text === text)) return 'done';
    const name = `${this.files.length + 1}-${download.fileName}`;
    this.files.push({ fileId, name, text, job, state: 'waiting', returnedAccounts: new Set() });
    this.office.folder.set(paths.ofBankFile(name), text);
    this.office.events.push({ type: 'fileMade', file: name });
    return 'done';
  }

  private settle(file: BankFile, state: 'executed' | 'neverSent'): void {
    file.state = state;
    this.office.events.push({ type: state === 'executed' ? 'fileExecuted' : 'fileNeverSent', file: file.name });
  }
}
