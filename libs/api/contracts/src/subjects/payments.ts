import type { z } from 'zod';
import { listOperation } from '../api/list';
import { operation } from '../api/operation';
import { names } from '../schema/common';
import {
  amount,
  count,
  day,
  defaulted,
  flag,
  id,
  list,
  moment,
  name,
  object,
  oneOf,
  optional,
  required,
  text,
} from '../schema/fields';
import { TENANT } from './organisation';
import { PAYROLL } from './payrolls';

export const bankFormats = ['sepa', 'nacha', 'bacs', 'csv'] as const;
export type BankFormat = (typeof bankFormats)[number];

/** A `CarriedOver` entry comes in pairs, which move an open amount from one job to the one that settles it. */
export const ledgerEntryKinds = ['Due', 'Reversal', 'Payment', 'Return', 'CarriedOver'] as const;

/** The ways to pay that a clerk records by hand. */
export const recordedMethods = ['Cash', 'Cheque', 'Transfer', 'Other'] as const;
/** `Elsewhere` is the payment of a job that was imported. */
export const paymentMethods = ['BankFile', 'Elsewhere', ...recordedMethods] as const;

/** The ledger has an account for each employee, division and currency. */
const ledgerAccount = {
  employeeId: required(id),
  employeeIdentifier: required(name),
  divisionId: required(id),
  currency: required(name),
};

export const ledgerEntrySchema = object({
  id: defaulted(id, 0),
  created: required(moment),
  /** The identifier of a user. Null if a key acted without naming one. */
  createdBy: optional(name),
  ...ledgerAccount,
  kind: required(oneOf(ledgerEntryKinds)),
  /** Positive where the employer owes more afterwards, as with a due or a return. */
  amount: required(amount),
  /** The job may have been deleted since. */
  payrunJobId: required(id),
  /** The pay day of a due, and the day on which the money of a payment moves. */
  payDay: optional(day),
  method: optional(oneOf(paymentMethods)),
  fileId: optional(name),
  account: optional(name),
  /** A reference or a reason. */
  note: optional(text),
  /** The payment that a return takes back. */
  returnedEntryId: optional(id),
});
export type LedgerEntry = z.output<typeof ledgerEntrySchema>;

export const balanceSchema = object({
  /** That of the account's first entry. */
  id: required(id),
  ...ledgerAccount,
  employeeName: defaulted(text, ''),
  /** Dues less reversals. */
  due: required(amount),
  /** Payments less returns. */
  paid: required(amount),
  /** Due less paid. It is negative where the employee owes it. */
  open: required(amount),
});
export type Balance = z.output<typeof balanceSchema>;

/** The part of a balance that stems from one job. */
export const openAmountSchema = object({
  id: required(id),
  ...ledgerAccount,
  payrunJobId: required(id),
  payrunJobName: required(name),
  amount: required(amount),
  /** The employee's next bank file settles it, whatever job that is for. */
  isCarriedOver: required(flag),
  /** A transfer has come back, so the next file pays to the employee's present account. */
  isReturned: required(flag),
});
export type OpenAmount = z.output<typeof openAmountSchema>;

export const bankFileSchema = object({
  id: defaulted(id, 0),
  /** It is also the file's name. */
  fileId: required(name),
  created: required(moment),
  createdBy: optional(name),
  format: required(oneOf(bankFormats)),
  /** Null for prenotes, and for a file that pays all that is open. */
  payrunJobId: optional(id),
  divisionId: optional(id),
  isPrenote: defaulted(flag, false),
  currency: required(name),
  total: required(amount),
  transferCount: required(count),
  executionDate: required(day),
  /** The identifiers of those whom the request left out. */
  leaveOut: names,
  /** Its payments have been taken back in the ledger. */
  isNeverSent: defaulted(flag, false),
});
export type BankFile = z.output<typeof bankFileSchema>;

/** Who does it. A signed-in user can name only themselves, and need not. */
const author = { userIdentifier: optional(name) };

export const bankFileChoices = {
  ...author,
  format: required(oneOf(bankFormats)),
  /** For `csv`, if pay is open in more than one. */
  currency: optional(name),
  /** By default the pay day, or the next day that the bank can meet. */
  executionDate: optional(day),
  /** The identifiers of employees whose pay stays open. */
  leaveOut: list(required(name)),
  /** The identifiers of employees who are paid to their present account, and not to the one that was approved. */
  presentAccounts: list(required(name)),
};
export type BankFileChoices = z.output<z.ZodObject<typeof bankFileChoices>>;

export const recordedPaymentSchema = object({
  ...author,
  method: required(oneOf(recordedMethods)),
  /** Needed if amounts are open from several jobs. */
  payrunJobId: optional(id),
  /** Without any, all who have an open amount from the job. */
  employeeIdentifiers: names,
  /** For one employee; by default all that is open. It is negative for money that the employee has paid back. */
  amount: optional(amount),
  /** By default today. */
  payDay: optional(day),
  /** Such as the number of a cheque. */
  reference: optional(name),
});
export type RecordedPayment = z.output<typeof recordedPaymentSchema>;

const service = 'report';
const PAYMENTS = `${TENANT}/payments`;
const BANK_FILE = `${PAYMENTS}/bankfiles/{bankFileId}`;
const document = { service, sendsDocument: true, isLongRunning: true } as const;
const reason = object({ ...author, reason: required(name) });

export const payments = {
  listBalances: listOperation({
    id: 'QueryPaymentBalances',
    summary: 'List what is due, paid and open for each employee',
    service,
    path: `${PAYMENTS}/balances`,
    item: balanceSchema,
  }),
  listOpenAmounts: listOperation({
    id: 'QueryOpenPaymentAmounts',
    summary: 'List what is open for each employee from each job',
    service,
    path: `${PAYMENTS}/openamounts`,
    item: openAmountSchema,
  }),
  listEntries: listOperation({
    id: 'QueryPaymentEntries',
    summary: 'List the entries of the payments ledger',
    service,
    path: `${PAYMENTS}/entries`,
    item: ledgerEntrySchema,
  }),
  markReturned: operation({
    id: 'MarkPaymentReturned',
    summary: 'Record that a payment came back or was never made, so that its amount is open again',
    service,
    method: 'POST',
    path: `${PAYMENTS}/entries/{ledgerEntryId}/return`,
    body: reason,
    reply: ledgerEntrySchema,
  }),
  record: operation({
    id: 'RecordPayment',
    summary: 'Record a payment by cash, cheque or other means, or money that an employee has paid back',
    service,
    method: 'POST',
    path: `${PAYMENTS}/entries`,
    body: recordedPaymentSchema,
    isLongRunning: true,
    reply: object({
      count: required(count),
      totals: list(object({ currency: required(name), amount: required(amount) })),
    }),
  }),
  listFiles: listOperation({
    id: 'QueryBankFiles',
    summary: 'List every bank file, with who made it, when and for how much',
    service,
    path: `${PAYMENTS}/bankfiles`,
    item: bankFileSchema,
  }),
  getFile: operation({
    ...document,
    id: 'GetBankFile',
    summary: 'Fetch a bank file again, byte for byte',
    method: 'GET',
    path: BANK_FILE,
    // Whoever has the file can send it to the bank.
    isRead: false,
  }),
  makeFile: operation({
    ...document,
    id: 'MakeBankFileOfBalances',
    summary: 'Make a bank file that pays all that is open in a division, from any job',
    method: 'POST',
    path: `${PAYMENTS}/bankfiles`,
    body: object({
      ...bankFileChoices,
      /** Needed if pay is open in more than one. */
      divisionId: optional(id),
      /** Without any, all who have an open amount. */
      employeeIdentifiers: names,
    }),
  }),
  markNeverSent: operation({
    id: 'MarkBankFileNeverSent',
    summary: 'Record that the bank has not executed a file and never will, so that its amounts are open again',
    service,
    method: 'POST',
    path: `${BANK_FILE}/neversent`,
    body: reason,
    isLongRunning: true,
    reply: bankFileSchema,
  }),
  makePrenotes: operation({
    ...document,
    id: 'MakePrenotes',
    summary: "Make a NACHA file of entries of 0, with which the banks check employees' accounts",
    method: 'POST',
    path: `${PAYROLL}/prenotes`,
    body: object({
      ...author,
      executionDate: optional(day),
      /** Without any, all active employees of the payroll's division who have a US account. */
      employeeIdentifiers: names,
    }),
  }),
};
