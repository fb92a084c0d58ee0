import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { isCurrency } from '@wagewright/banking';
import type { LedgerEntry, PayHistory } from '@wagewright/contracts';
import { Decimal, quote } from '@wagewright/values';
import { memberKeyOf } from './check-jobs';
import type { Faults } from './faults';

function partOf({
  payrunJobId,
  employeeId,
  currency,
}: Pick<LedgerEntry, 'payrunJobId' | 'employeeId' | 'currency'>): string {
  return `${payrunJobId} ${employeeId} ${currency}`;
}

function sumsOf(
  entries: readonly LedgerEntry[],
  keyOf: (entry: LedgerEntry) => string | null,
): Map<string | null, Decimal> {
  const sums = new Map<string | null, Decimal>();
  for (const entry of entries) {
    const key = keyOf(entry);
    if (key !== null) sums.set(key, (sums.get(key) ?? Decimal.zero).plus(entry.amount));
  }
  return sums;
}

/** A due that the platform does not know of would be entered a second time. */
function checkDues({ ledgerEntries: entries, releases, releasedEmployees }: PayHistory, faults: Faults): void {
  for (const kind of ['Due', 'Reversal'] as const)
    faults.addRepeats(
      'ledgerEntries',
      entries,
      (entry) => (entry.kind === kind ? partOf(entry) : null),
      `The employee has a ${kind} from this job already`,
    );
  const releasesByJob = new Map(releases.map((release) => [release.jobId, release]));
  const currencies = new Map(releasedEmployees.map((member) => [memberKeyOf(member), member.currency]));
  const reversed = sumsOf(entries, (entry) =>
    entry.kind === 'Due' || entry.kind === 'Reversal' ? partOf(entry) : null,
  );
  for (const [index, entry] of entries.entries()) {
    const refuse = (message: string): void => faults.add(['ledgerEntries', index], message);
    const { kind, payrunJobId: jobId, employeeId } = entry;
    const release = releasesByJob.get(jobId);
    if (!isCurrency(entry.currency)) refuse(`${quote(entry.currency)} is no currency code such as EUR`);
    if (entry.divisionId !== release?.divisionId) refuse('The entry has another division than its job');
    if (kind === 'Reversal' && !release?.isVoid) refuse('The entry reverses a due of a job that is not void');
    if ((kind === 'Due' || kind === 'Reversal') && release?.isVoid && !reversed.get(partOf(entry))?.isZero())
      refuse('The job is void, but this due and its reversal do not add up to 0');
    const currency = currencies.get(memberKeyOf({ jobId, employeeId }));
    if (kind === 'Due' && currency !== undefined && (currency !== entry.currency || !release?.definitions))
      refuse("The job's release lacks the definitions, or the employee's currency, that this due was made from");
  }
}

/** Returns and carried amounts answer other entries. */
function checkAnswers({ ledgerEntries: entries }: PayHistory, faults: Faults): void {
  faults.addRepeats(
    'ledgerEntries',
    entries,
    ({ returnedEntryId }) => returnedEntryId,
    'The payment has been returned already',
  );
  const entriesById = new Map(entries.map((entry) => [entry.id, entry]));
  const accountOf = ({ kind, employeeId, divisionId, currency }: LedgerEntry): string | null =>
    kind === 'CarriedOver' ? `${employeeId} ${divisionId} ${currency}` : null;
  const carried = sumsOf(entries, accountOf);
  for (const [index, entry] of entries.entries()) {
    const payment = entriesById.get(entry.returnedEntryId ?? 0);
    const isOpposite =
      payment?.kind === 'Payment' && partOf(payment) === partOf(entry) && payment.amount.plus(entry.amount).isZero();
    if (entry.kind === 'Return' ? !isOpposite : entry.returnedEntryId !== null)
      faults.add(
        ['ledgerEntries', index],
        'Only a Return has a returnedEntryId, and it is the opposite of the Payment that it names',
      );
    if (carried.get(accountOf(entry))?.isZero() === false)
      faults.add(['ledgerEntries', index], "The employee's CarriedOver entries do not add up to 0");
  }
}

function checkOpenAmounts({ ledgerEntries, openAmounts }: PayHistory, faults: Faults): void {
  faults.addRepeats('openAmounts', openAmounts, partOf, 'The employee has an open amount from this job already');
  const sums = sumsOf(ledgerEntries, partOf);
  for (const [index, open] of openAmounts.entries()) {
    const sum = sums.get(partOf(open)) ?? Decimal.zero;
    if (!sum.equals(open.amount))
      faults.add(
        ['openAmounts', index, 'amount'],
        `The amount is ${open.amount}, but its ledger entries add up to ${sum}`,
      );
    else if (sum.isZero()) faults.add(['openAmounts', index, 'amount'], 'An amount of 0 is not open');
  }
  const listed = new Set(openAmounts.map(partOf));
  for (const [index, entry] of ledgerEntries.entries()) {
    const sum = sums.get(partOf(entry));
    if (!sum || sum.isZero() || listed.has(partOf(entry))) continue;
    listed.add(partOf(entry));
    faults.add(
      ['ledgerEntries', index],
      `The entries of this employee and job add up to ${sum}, but the list openAmounts lacks that amount`,
    );
  }
}

function checkBankFiles({ bankFiles, ledgerEntries, releases }: PayHistory, faults: Faults): void {
  faults.addRepeats('bankFiles', bankFiles, ({ fileId }) => fileId, 'An earlier file has the same fileId');
  const paid = sumsOf(ledgerEntries, ({ kind, fileId }) => (kind === 'Payment' ? fileId : null));
  const releasedIds = new Set(releases.map(({ jobId }) => jobId));
  for (const [index, { fileId, jobId, content, sha256, total, currency }] of bankFiles.entries()) {
    const bytes = Buffer.from(content, 'base64');
    if (hash('sha256', bytes) !== sha256.toLowerCase() || !isUtf8(bytes) || bytes.includes(0))
      faults.add(
        ['bankFiles', index, 'content'],
        'The content is damaged: it is not the text whose checksum is in sha256',
      );
    if (!isCurrency(currency))
      faults.add(['bankFiles', index, 'currency'], `${quote(currency)} is no currency code such as EUR`);
    // A file of the first release has no entries if its job was never frozen.
    const sum = paid.get(fileId)?.negated() ?? (releasedIds.has(jobId ?? 0) ? Decimal.zero : total);
    if (!sum.equals(total))
      faults.add(
        ['bankFiles', index, 'total'],
        `The total is ${total}, but the file's payments in the ledger add up to ${sum}`,
      );
  }
  const fileIds = new Set(bankFiles.map(({ fileId }) => fileId));
  for (const [index, { fileId }] of ledgerEntries.entries())
    if (fileId !== null && !fileIds.has(fileId))
      faults.add(['ledgerEntries', index, 'fileId'], `The list bankFiles has no file ${quote(fileId)}`);
}

/** The references must have been checked. */
export function checkLedger(history: PayHistory, faults: Faults): void {
  checkDues(history, faults);
  checkAnswers(history, faults);
  checkOpenAmounts(history, faults);
  checkBankFiles(history, faults);
}
