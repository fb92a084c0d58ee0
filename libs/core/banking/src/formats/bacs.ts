import { BankingDays, Decimal, Instant } from '@wagewright/values';
import { serviceUserNumberIn, type UkAccount, ukAccountIn } from '../accounts/uk-account';
import { DetailFault, type Details } from '../details';
import { unitsOf } from '../money';
import { type BankFileFormat, digits, type Order, type Payee, totalOf } from './bank-format';
import { reducedName, reducedText } from './bank-text';

const LABEL_LENGTH = 80;
const TEXT_LENGTH = 18;
const [CREDIT, CONTRA] = ['99', '17'];
const bankingDays = new BankingDays('EnglandAndWales');

interface Payer extends UkAccount {
  readonly name: string;
  /** Null where the bank takes the payment lines alone. */
  readonly serviceUserNumber: string | null;
}

interface Receiver extends Payee, UkAccount {
  readonly name: string;
  /** Such as the roll number of a building society account. */
  readonly reference: string | null;
}

function readPayer(name: string, details: Details): Payer {
  const payer = { ...ukAccountIn(details, 'employer'), name: reducedName(name, 'employer.name') };
  if (details.flag('employer.paymentLinesOnly')) return { ...payer, serviceUserNumber: null };
  if (!details.has('employer.serviceUserNumber'))
    throw new DetailFault(
      'employer.serviceUserNumber is missing. If the bank takes the payment lines alone, set employer.paymentLinesOnly to true',
    );
  return { ...payer, serviceUserNumber: serviceUserNumberIn(details, 'employer.serviceUserNumber') };
}

function readPayee(name: string, details: Details): Receiver {
  const own = ukAccountIn(details, 'bank');
  const account = `${own.sortCode} ${own.accountNumber}`;
  return { ...own, account, name: reducedName(name, 'bank.accountHolder'), reference: details.text('bank.reference') };
}

/** Bacs knows capitals, digits, blanks and `. & / -`. */
function text(value: string): string {
  const capitals = reducedText(value).toUpperCase().replaceAll('+', '&').replaceAll("'", '');
  return capitals
    .replace(/[^A-Z0-9.&/-]+/g, ' ')
    .trim()
    .slice(0, TEXT_LENGTH)
    .padEnd(TEXT_LENGTH);
}

/** A blank, the year's last two digits and the day of the year. */
function ordinalDate(day: Instant): string {
  return ` ${digits(day.year % 100, 2)}${digits(day.dayNumber - Instant.of(day.year, 1, 1).dayNumber + 1, 3)}`;
}

/** Each field stands at its position, which counts from 1. */
function label(name: string, fields: Readonly<Record<number, string>>): string {
  const line = Object.entries(fields).reduce(
    (text, [position, value]) => text.padEnd(Number(position) - 1) + value,
    name,
  );
  return line.padEnd(LABEL_LENGTH);
}

function paymentLine(payer: Payer, code: string, payee: Omit<Receiver, 'account'>, amount: Decimal): string {
  const accounts = `${payee.sortCode}${payee.accountNumber}0${code}${payer.sortCode}${payer.accountNumber}`;
  return `${accounts}    ${digits(unitsOf(amount, 2), 11)}${text(payer.name)}${text(payee.reference ?? '')}${text(payee.name)}`;
}

function withLabels(order: Order<Payer, Receiver>, user: string, payments: readonly string[]): string[] {
  const { fileId, payer, createdLocally, executionDate, numberOfDay, transfers } = order;
  const serial = fileId.slice(-6);
  const total = totalOf(transfers);
  const dates = ordinalDate(createdLocally) + ordinalDate(executionDate);
  const first = { 5: `A${user}S`, 16: `${user}${serial}00010001`, 42: dates, 55: '000000' };
  const second = { 5: 'F0200000100', 51: '00' };
  const processingDay = ordinalDate(bankingDays.add(executionDate, -1));
  const pence = digits(unitsOf(total, 2), 13);
  return [
    label('VOL1', { 5: serial, 42: user, 80: '1' }),
    label('HDR1', first),
    label('HDR2', second),
    label('UHL1', { 5: `${processingDay}999999`, 21: '000000001 DAILY', 38: digits((numberOfDay % 999) + 1, 3) }),
    ...payments,
    paymentLine(payer, CONTRA, { ...payer, reference: 'CONTRA' }, total),
    label('EOF1', first),
    label('EOF2', second),
    label('UTL1', { 5: pence + pence + digits(1, 7) + digits(transfers.length, 7) }),
  ];
}

function write(order: Order<Payer, Receiver>): string {
  const { payer, transfers } = order;
  const payments = transfers.map(({ payee, identifier, amount }) =>
    paymentLine(payer, CREDIT, { ...payee, reference: payee.reference ?? `PAY ${identifier}` }, amount),
  );
  const lines = payer.serviceUserNumber === null ? payments : withLabels(order, payer.serviceUserNumber, payments);
  return `${lines.join('\r\n')}\r\n`;
}

/** UK direct credits, as Bacs Standard 18. A file is sent on one banking day, processed on the next and paid on the third. */
export const bacs: BankFileFormat<Payer, Receiver> = {
  currency: 'GBP',
  contentType: 'text/plain; charset=us-ascii',
  extension: 'txt',
  largestAmount: Decimal.parse('20000000.00'),
  clearing: { bankingDays: bankingDays.calendar, leadDays: 2, timeZone: 'Europe/London' },
  readPayer,
  readPayee,
  participantsOf: ({ serviceUserNumber, sortCode, accountNumber }) => serviceUserNumber ?? sortCode + accountNumber,
  noticesOf: ({ executionDate }) => [`Send it to the bank by ${bankingDays.add(executionDate, -2).toDateString()}.`],
  write,
};
