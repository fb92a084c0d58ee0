import { ApiError } from '@wagewright/contracts';
import { Decimal, type Instant } from '@wagewright/values';
import type { Details } from '../pay/details';
import { unitsOf } from '../pay/money';
import {
  type BankFileFormat,
  codeIn,
  DetailFault,
  type Order,
  reducedName,
  reducedText,
  type Transfer,
} from './bank-format';

const RECORD_LENGTH = 94;
const RECORDS_PER_BLOCK = 10;
const CREDITS_ONLY = '220';
const BATCH_NUMBER = '0000001';
const FILE_ID_MODIFIERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const ROUTING_WEIGHTS = [3, 7, 1, 3, 7, 1, 3, 7, 1];
const CREDIT_CODES = new Map([
  ['checking', '22'],
  ['savings', '32'],
]);

interface Originator {
  readonly name: string;
  readonly companyId: string;
  readonly origin: string;
  readonly routingNumber: string;
  readonly bankName: string;
}

interface Receiver {
  readonly name: string;
  readonly routingNumber: string;
  readonly accountNumber: string;
  readonly transactionCode: string;
}

export function isRoutingNumber(code: string): boolean {
  const sum = ROUTING_WEIGHTS.reduce((total, weight, index) => total + weight * Number(code[index]), 0);
  return /^\d{9}$/.test(code) && sum > 0 && sum % 10 === 0;
}

function routingNumberIn(details: Details, name: string): string {
  const code = codeIn(details, name);
  if (!isRoutingNumber(code)) throw new DetailFault(`${name} is not nine digits with a right check digit`);
  return code;
}

function readPayer(name: string, details: Details): Originator {
  const routingNumber = routingNumberIn(details, 'employer.routingNumber');
  const companyId = codeIn(details, 'employer.companyId');
  if (!/^[A-Z0-9]{10}$/.test(companyId)) throw new DetailFault('employer.companyId must have ten letters or digits');
  const origin = details.text('employer.immediateOrigin') ? codeIn(details, 'employer.immediateOrigin') : companyId;
  if (!/^[A-Z0-9]{9,10}$/.test(origin))
    throw new DetailFault('employer.immediateOrigin must have nine or ten letters or digits');
  const bankName = details.text('employer.bankName') ?? '';
  return { name: reducedName(name, 'employer.name'), companyId, origin: origin.padStart(10), routingNumber, bankName };
}

function readPayee(name: string, details: Details): Receiver {
  const routingNumber = routingNumberIn(details, 'bank.routingNumber');
  const accountNumber = codeIn(details, 'bank.accountNumber');
  if (!/^[A-Z0-9]{1,17}$/.test(accountNumber) || /^0+$/.test(accountNumber))
    throw new DetailFault('bank.accountNumber must have up to 17 letters or digits, and not only zeros');
  const transactionCode = CREDIT_CODES.get(details.text('bank.accountType')?.toLowerCase() ?? 'checking');
  if (!transactionCode) throw new DetailFault('bank.accountType must be checking or savings');
  return { name: reducedName(name, 'bank.accountHolder'), routingNumber, accountNumber, transactionCode };
}

function text(value: string, width: number): string {
  return reducedText(value).toUpperCase().slice(0, width).padEnd(width);
}

function digits(value: number | bigint, width: number): string {
  const written = value.toString().padStart(width, '0');
  if (written.length > width)
    throw new ApiError(422, 'The job is too large for the counts and totals of one NACHA file');
  return written;
}

function shortDate(moment: Instant): string {
  return moment.toDateString().slice(2).replaceAll('-', '');
}

function fileHeader({ payer, created, numberOfDay, jobId }: Order<Originator, Receiver>): string[] {
  const modifier = FILE_ID_MODIFIERS[numberOfDay];
  if (!modifier)
    throw new ApiError(
      409,
      `NACHA tells only ${FILE_ID_MODIFIERS.length} files of one day apart; make this one tomorrow`,
    );
  const time = created.toString().slice(11, 16).replace(':', '');
  const format = ['094', String(RECORDS_PER_BLOCK), '1'];
  return [
    '1',
    '01',
    ` ${payer.routingNumber}`,
    payer.origin,
    shortDate(created),
    time,
    modifier,
    ...format,
    text(payer.bankName, 23),
    text(payer.name, 23),
    text(String(jobId), 8),
  ];
}

function batchHeader({ payer, periodName, executionDate }: Order<Originator, Receiver>): string[] {
  const company = [text(payer.name, 16), text(periodName, 20), payer.companyId];
  const dates = [text('', 6), shortDate(executionDate), text('', 3)];
  return [
    '5',
    CREDITS_ONLY,
    ...company,
    'PPD',
    text('PAYROLL', 10),
    ...dates,
    '1',
    payer.routingNumber.slice(0, 8),
    BATCH_NUMBER,
  ];
}

function entry({ payee, amount, identifier }: Transfer<Receiver>, traceNumber: string): string[] {
  const account = [payee.transactionCode, payee.routingNumber, text(payee.accountNumber, 17)];
  return [
    '6',
    ...account,
    digits(unitsOf(amount, 2), 10),
    text(identifier, 15),
    text(payee.name, 22),
    text('', 2),
    '0',
    traceNumber,
  ];
}

/** One batch of credits, without an offsetting debit. */
function write(order: Order<Originator, Receiver>): string {
  const { payer, transfers } = order;
  const originatingBank = payer.routingNumber.slice(0, 8);
  const entries = transfers.map((transfer, index) => entry(transfer, originatingBank + digits(index + 1, 7)));
  const hash = transfers.reduce((sum, { payee }) => sum + BigInt(payee.routingNumber.slice(0, 8)), 0n) % 10n ** 10n;
  const credits = unitsOf(Decimal.sum(transfers.map(({ amount }) => amount)), 2);
  const totals = [digits(hash, 10), digits(0, 12), digits(credits, 12)];
  const blockCount = Math.ceil((entries.length + 4) / RECORDS_PER_BLOCK);

  const records = [
    fileHeader(order),
    batchHeader(order),
    ...entries,
    [
      '8',
      CREDITS_ONLY,
      digits(entries.length, 6),
      ...totals,
      payer.companyId,
      text('', 25),
      originatingBank,
      BATCH_NUMBER,
    ],
    ['9', digits(1, 6), digits(blockCount, 6), digits(entries.length, 8), ...totals, text('', 39)],
  ].map((fields) => fields.join(''));
  if (records.some(({ length }) => length !== RECORD_LENGTH)) throw new Error('A NACHA record has the wrong length');
  while (records.length % RECORDS_PER_BLOCK !== 0) records.push('9'.repeat(RECORD_LENGTH));
  return records.map((record) => `${record}\r\n`).join('');
}

/** US direct deposits, as a NACHA file of the class PPD. */
export const nacha: BankFileFormat<Originator, Receiver> = {
  currency: 'USD',
  contentType: 'text/plain; charset=us-ascii',
  extension: 'ach',
  largestAmount: Decimal.parse('99999999.99'),
  readPayer,
  readPayee,
  write,
};
