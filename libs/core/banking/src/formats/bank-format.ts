import { ApiError } from '@wagewright/contracts';
import { type BankingCalendar, Decimal, type Instant } from '@wagewright/values';
import type { Details } from '../details';

export interface Payee {
  /** The account in one line, as the ledger keeps it. */
  readonly account: string;
  /** What the clerk should know of a transfer to it. */
  readonly notice?: string;
}

export interface Transfer<Receiver = Payee> {
  readonly employeeId: number;
  readonly identifier: string;
  /** Counts an employee's transfers in the file, from 0. */
  readonly position: number;
  readonly payee: Receiver;
  readonly amount: Decimal;
}

export interface Order<Payer = unknown, Receiver = Payee> {
  readonly fileId: string;
  /** 0 for a file that belongs to no job. */
  readonly jobId: number;
  readonly periodName: string;
  readonly created: Instant;
  /** The same moment on the employer's clock. */
  readonly createdLocally: Instant;
  /** Counts the day's files between the same payer and bank, from 0. */
  readonly numberOfDay: number;
  readonly executionDate: Instant;
  readonly payer: Payer;
  readonly transfers: readonly Transfer<Receiver>[];
}

/** When a payment system moves money. */
export interface Clearing {
  readonly bankingDays: BankingCalendar;
  /** The banking days from the day on which a file is sent to the earliest day on which it can pay. */
  readonly leadDays: number;
  /** Where the day's end is, unless the employer names a zone. */
  readonly timeZone: string;
}

/** The readers throw a `DetailFault`. */
export interface BankFileFormat<Payer = unknown, Receiver extends Payee = Payee> {
  readonly currency: string;
  readonly contentType: string;
  readonly extension: string;
  readonly largestAmount: Decimal;
  readonly clearing: Clearing;
  readPayer(name: string, details: Details): Payer;
  readPayee(name: string, details: Details, payer: Payer): Receiver;
  /** Who sends the file to whom, where the format numbers the day's files between them. */
  participantsOf?(payer: Payer): string;
  noticesOf?(order: Order<Payer, Receiver>): string[];
  write(order: Order<Payer, Receiver>): string;
}

export function totalOf(transfers: readonly Pick<Transfer, 'amount'>[]): Decimal {
  return Decimal.sum(transfers.map(({ amount }) => amount));
}

/** For a field of a fixed width. */
export function digits(value: number | bigint, width: number): string {
  const written = value.toString().padStart(width, '0');
  if (written.length > width)
    throw new ApiError(422, 'The payments are too many or too large for the counts and totals of one file');
  return written;
}
