import { Decimal, type Instant } from '@wagewright/values';
import { routingNumberIn, type UsAccount, usAccountIn } from '../accounts/us-account';
import { DetailFault, type Details } from '../details';
import { unitsOf } from '../money';
import { type BankFileFormat, digits, type Order, type Payee, totalOf } from './bank-format';
import { reducedName, reducedText } from './bank-text';

const RECORD_LENGTH = 94;
const RECORDS_PER_BLOCK = 10;
const [CREDITS_ONLY, CREDITS_AND_DEBITS] = ['220', '200'];
const BATCH_NUMBER = '0000001';
const FILE_ID_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const TRANSACTION_CODES = {
  checking: { credit: '22', prenote: '23', debit: '27' },
  savings: { credit: '32', prenote: '33', debit: '37' },
};

interface Originator {
  readonly name: string;
  readonly companyId: string;
  readonly origin: string;
  readonly routingNumber: string;
  readonly bankName: string;
  /** The account that a balanced file debits. */
  readonly offset: UsAccount | null;
}

interface Receiver extends Payee, UsAccount {
  readonly name: string;
}

interface Entry {
  readonly kind: 'credit' | 'prenote' | 'debit';
  readonly payee: UsAccount & { readonly name: string };
  readonly identifier: string;
  readonly amount: Decimal;
}

function readPayer(name: string, details: Details): Originator {
  const routingNumber = routingNumberIn(details, 'employer.routingNumber');
  const companyId = details.code('employer.companyId');
  if (!/^[A-Z0-9]{10}$/.test(companyId)) throw new DetailFault('employer.companyId must have ten letters or digits');
  const origin = details.has('employer.immediateOrigin') ? details.code('employer.immediateOrigin') : companyId;
  if (!/^[A-Z0-9]{9,10}$/.test(origin))
    throw new DetailFault('employer.immediateOrigin must have nine or ten letters or digits');
  return {
    name: reducedName(name, 'employer.name'),
    companyId,
    origin: origin.padStart(10),
    routingNumber,
    bankName: details.text('employer.bankName') ?? '',
    offset: details.flag('employer.balancedFile') ? usAccountIn(details, 'employer') : null,
  };
}

function readPayee(name: string, details: Details): Receiver {
  const own = usAccountIn(details, 'bank');
  return {
    ...own,
    name: reducedName(name, 'bank.accountHolder'),
    account: `${own.routingNumber} ${own.accountNumber}`,
  };
}

function text(value: string, width: number): string {
  return reducedText(value).toUpperCase().slice(0, width).padEnd(width);
}

function shortDate(moment: Instant): string {
  return moment.toDateString().slice(2).replaceAll('-', '');
}

function fileHeader({ payer, createdLocally, numberOfDay, jobId }: Order<Originator, Receiver>): string {
  const time = createdLocally.toString().slice(11, 16).replace(':', '');
  const made = shortDate(createdLocally) + time + FILE_ID_MODIFIERS.charAt(numberOfDay % FILE_ID_MODIFIERS.length);
  const names = text(payer.bankName, 23) + text(payer.name, 23) + text(String(jobId), 8);
  return `101 ${payer.routingNumber}${payer.origin}${made}094${RECORDS_PER_BLOCK}1${names}`;
}

function batchHeader({ payer, periodName, executionDate }: Order<Originator, Receiver>, serviceClass: string): string {
  const company = text(payer.name, 16) + text(periodName, 20) + payer.companyId;
  const dates = text('', 6) + shortDate(executionDate) + text('', 3);
  return `5${serviceClass}${company}PPD${text('PAYROLL', 10)}${dates}1${payer.routingNumber.slice(0, 8)}${BATCH_NUMBER}`;
}

function entryRecord({ kind, payee, amount, identifier }: Entry, traceNumber: string): string {
  const account = TRANSACTION_CODES[payee.accountType][kind] + payee.routingNumber + payee.accountNumber.padEnd(17);
  const receiver = text(identifier, 15) + text(payee.name, 22);
  return `6${account}${digits(unitsOf(amount, 2), 10)}${receiver}${text('', 2)}0${traceNumber}`;
}

/** A transfer of 0 is a prenote, which asks the bank to check the account. */
function entriesOf({ payer, transfers }: Order<Originator, Receiver>): Entry[] {
  const entries = transfers.map((own): Entry => ({ ...own, kind: own.amount.isZero() ? 'prenote' : 'credit' }));
  // One entry holds less than 100 million, so a larger total takes several debits.
  for (let rest = totalOf(transfers); payer.offset && rest.sign > 0; rest = rest.minus(nacha.largestAmount)) {
    const amount = Decimal.min(rest, nacha.largestAmount);
    entries.push({ kind: 'debit', payee: { ...payer.offset, name: payer.name }, identifier: 'OFFSET', amount });
  }
  return entries;
}

/** One batch. */
function write(order: Order<Originator, Receiver>): string {
  const { payer } = order;
  const originatingBank = payer.routingNumber.slice(0, 8);
  const entries = entriesOf(order);
  const hash = entries.reduce((sum, { payee }) => sum + BigInt(payee.routingNumber.slice(0, 8)), 0n) % 10n ** 10n;
  const sumOf = (kind: Entry['kind']): bigint => unitsOf(totalOf(entries.filter((entry) => entry.kind === kind)), 2);
  const totals = digits(hash, 10) + digits(sumOf('debit'), 12) + digits(sumOf('credit'), 12);
  const serviceClass = sumOf('debit') > 0n ? CREDITS_AND_DEBITS : CREDITS_ONLY;
  const blockCount = Math.ceil((entries.length + 4) / RECORDS_PER_BLOCK);

  const records = [
    fileHeader(order),
    batchHeader(order, serviceClass),
    ...entries.map((entry, index) => entryRecord(entry, originatingBank + digits(index + 1, 7))),
    `8${serviceClass}${digits(entries.length, 6)}${totals}${payer.companyId}${text('', 25)}${originatingBank}${BATCH_NUMBER}`,
    `9${digits(1, 6)}${digits(blockCount, 6)}${digits(entries.length, 8)}${totals}${text('', 39)}`,
  ];
  if (records.some(({ length }) => length !== RECORD_LENGTH)) throw new Error('A NACHA record has the wrong length');
  while (records.length % RECORDS_PER_BLOCK !== 0) records.push('9'.repeat(RECORD_LENGTH));
  return `${records.join('\r\n')}\r\n`;
}

function noticesOf({ numberOfDay }: Order<Originator, Receiver>): string[] {
  if (numberOfDay < FILE_ID_MODIFIERS.length) return [];
  return [
    `NACHA tells only ${FILE_ID_MODIFIERS.length} files of one day apart, and more have been made for this origin and bank. The bank may reject this one as a duplicate.`,
  ];
}

/** US direct deposits, as a NACHA file of the class PPD. */
export const nacha: BankFileFormat<Originator, Receiver> = {
  currency: 'USD',
  contentType: 'text/plain; charset=us-ascii',
  extension: 'ach',
  largestAmount: Decimal.parse('99999999.99'),
  clearing: { bankingDays: 'FederalReserve', leadDays: 0, timeZone: 'America/New_York' },
  readPayer,
  readPayee,
  participantsOf: ({ origin, routingNumber }) => `${routingNumber} ${origin.trim()}`,
  noticesOf,
  write,
};
